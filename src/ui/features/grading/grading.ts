// The submissions and their marks. They outlast the dialog, which closes whenever a failure is opened.
import { create } from 'zustand';
import { type Grader, gradeAll, type Marks, type Rubric, type Submission } from '../../../services/grade';
import { messageOf } from '../../state/asking';
import { Interrupted } from '../../state/connection';
import { askGrader, BUDGET, connectGrader } from '../../state/grader';
import { useRubric } from '../../state/rubric';

const MOST_WORKERS = 4;

interface Grading {
  readonly rubric?: Rubric;
  /** Why the rubric cannot be used. */
  readonly fault?: string;
  readonly submissions: readonly Submission[];
  readonly marks: ReadonlyMap<Submission, Marks>;
  readonly skipped: readonly string[];
  readonly seconds: number;
}

export const useGrading = create<Grading>(() => ({
  submissions: [],
  marks: new Map(),
  skipped: [],
  seconds: BUDGET.seconds,
}));

/** Each change starts a new round, and the one before stops. */
let round = 0;

function gradeTheRest(): void {
  const mine = ++round;
  const { rubric, submissions, marks, seconds } = useGrading.getState();
  if (!rubric) return;
  const budget = { ...BUDGET, seconds };
  const waiting = submissions.filter((submission) => !marks.has(submission));
  function start(): Grader {
    const connection = connectGrader();
    return {
      grade: (submission) =>
        connection.call((service) => service.gradeSubmission(rubric as Rubric, submission, budget)),
      end: () => connection.close(new Interrupted()),
    };
  }
  void gradeAll(waiting, {
    rubric,
    budget,
    start,
    workers: Math.min(MOST_WORKERS, navigator.hardwareConcurrency),
    isStopped: () => mine !== round,
    onMarks(index, found) {
      if (mine === round) useGrading.setState((now) => ({ marks: new Map(now.marks).set(waiting[index], found) }));
    },
  });
}

async function loadRubric(): Promise<void> {
  const file = useRubric.getState();
  round++;
  useGrading.setState({ rubric: undefined, fault: undefined, marks: new Map() });
  if (!file) return;
  const read = await askGrader((service) => service.readRubric(file)).then(
    (rubric) => ({ rubric }),
    (error) => ({ fault: `${file.name} cannot be the rubric. ${messageOf(error)}` }),
  );
  if (file !== useRubric.getState()) return;
  useGrading.setState(read);
  gradeTheRest();
}

useRubric.subscribe(loadRubric);
void loadRubric();

/** Two files may have one name, and both are kept. The very same file again is left out. */
export function addSubmissions(found: readonly Submission[]): void {
  const { submissions } = useGrading.getState();
  const added = found.filter(({ file, text }) => !submissions.some((old) => old.file === file && old.text === text));
  useGrading.setState({ submissions: [...submissions, ...added].sort((a, b) => a.file.localeCompare(b.file)) });
  gradeTheRest();
}

export function clearSubmissions(): void {
  round++;
  useGrading.setState({ submissions: [], marks: new Map(), skipped: [] });
}

/** Only what was not decided is graded again. */
export function allowSeconds(seconds: number): void {
  const decided = [...useGrading.getState().marks].filter(([, { items }]) => !items.some(({ undecided }) => undecided));
  useGrading.setState({ seconds, marks: new Map(decided) });
  gradeTheRest();
}
