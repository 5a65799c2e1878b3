import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { listStates } from '../services/equivalence';
import { toCsv } from '../services/files';
import {
  asGradescope,
  asTable,
  type Budget,
  type Grader,
  gradeAll,
  gradeSubmission,
  type Marks,
  type Rubric,
  readRubric,
  titleOf,
} from '../services/grade';
import { EXIT, UsageError } from './exit';
import { type BudgetFlags, readAs } from './lesson';
import { printable, printTrace } from './print-report';
import { findSubmissions } from './submissions';

/** Reading a model takes memory that the limit only estimates, so the heap is allowed this much more. */
const SPARE_MEGABYTES = 256;

interface Flags extends BudgetFlags {
  readonly csv?: boolean;
  readonly gradescope?: boolean;
}

/** What the command does when it is started as a grader. */
export function workAsGrader(): void {
  const { rubric, budget } = workerData as { rubric: Rubric; budget: Budget };
  parentPort?.on('message', (submission) => parentPort?.postMessage(gradeSubmission(rubric, submission, budget)));
}

function startGrader(rubric: Rubric, budget: Budget): Grader {
  const resourceLimits = { maxOldGenerationSizeMb: budget.megabytes + SPARE_MEGABYTES };
  const worker = new Worker(__filename, { workerData: { rubric, budget }, resourceLimits });
  worker.on('error', () => {});
  return {
    async grade(submission) {
      worker.postMessage(submission);
      return (await once(worker, 'message'))[0];
    },
    end: () => void worker.terminate(),
  };
}

/** Names and reasons come from students, and keep to one line so that they cannot pass for other lines of the report. */
function printMarks({ file, student, score, outOf, items }: Marks, withEvidence: boolean): string[] {
  const lost = items.flatMap((item) => {
    const { passed, reason, trace, difference } = item;
    const evidence = trace ? printTrace(trace) : difference ? listStates(difference).map((line) => `    ${line}`) : [];
    return passed
      ? []
      : [`    ${titleOf(item)}: ${reason}`, ...(withEvidence ? evidence.map((line) => `    ${line}`) : [])];
  });
  return [`${score}/${outOf}  ${file}${student ? `  (${student})` : ''}`, ...lost].map((line) =>
    line.replace(/[\n\t]/g, ' '),
  );
}

export async function grade(rubricFile: string, files: readonly string[], flags: Flags): Promise<void> {
  const rubric = readAs(rubricFile, readRubric);
  const submissions = findSubmissions(files, rubricFile);
  if (submissions.length === 0 && !flags.gradescope) throw new UsageError('There is no submission among these files.');
  const budget = { seconds: flags.timeout, megabytes: flags.maxMemory };
  const all: Marks[] = [];
  await gradeAll(submissions, {
    rubric,
    budget,
    workers: Number(process.env.FIXPOINT_WORKERS) || availableParallelism(),
    start: () => startGrader(rubric, budget),
    onMarks(index, marks) {
      all[index] = marks;
    },
  });
  if (flags.csv) process.stdout.write(toCsv(asTable(all)));
  else if (flags.json || flags.gradescope)
    console.log(JSON.stringify(flags.json ? { status: 'ok', diagnostics: [], submissions: all } : asGradescope(all)));
  else console.log(printable(all.flatMap((marks) => printMarks(marks, all.length === 1)).join('\n')));
  const lost = all.flatMap(({ items }) => items.filter(({ passed }) => !passed));
  process.exitCode =
    lost.length === 0 ? EXIT.holds : lost.every(({ undecided }) => undecided) ? EXIT.limit : EXIT.fails;
}
