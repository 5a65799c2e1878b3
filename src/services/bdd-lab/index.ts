// The BDD lab's facade. Each request is answered afresh, within a budget, so nothing is kept and nothing runs long.
import { type Bdd, MemoryLimitError, Roots } from '../../bdd';
import { LimitError, ProblemError } from '../../model/problem';
import { SourceMap } from '../load';
import { applySteps } from './apply';
import { Evaluator, type Meaning } from './evaluator';
import { Program } from './program';
import { eliminationSteps } from './quantify';
import { reductionSteps } from './reduce';
import type { LabAnswer, LabRequest } from './requests';
import { siftingSteps } from './sift';
import { isConstant, Refusal, Workbench } from './workbench';

export type * from './requests';

const LONGEST_TITLE = 16;

type Found = { -readonly [Field in keyof LabAnswer]: LabAnswer[Field] };

function quantifySteps(
  program: Program,
  bench: Workbench,
  title: string,
  f: Bdd,
  { eliminating }: Meaning,
  { text, elimination }: LabRequest,
): LabAnswer['steps'] {
  const name = title.startsWith('(') ? program.unusedName('fpu') : title;
  if (elimination && bench.names.includes(elimination.variable)) return eliminationSteps(bench, name, f, [elimination]);
  if (eliminating) {
    const written = text.slice(eliminating.span.start, eliminating.span.end);
    const body = /^[\w']+$/.test(written) ? written : written.length <= LONGEST_TITLE ? `(${written})` : 'body';
    return eliminationSteps(bench, body, eliminating.body, eliminating.steps);
  }
  if (isConstant(f)) throw new Refusal('This function is a constant, so it has no variable to quantify.');
  return eliminationSteps(bench, name, f, [{ operation: 'exists', variable: bench.top(f) }]);
}

/** Fills in `found` as far as it gets. */
function work(program: Program, request: LabRequest, found: Found): void {
  found.order = program.arrange(request.order);
  const bench = new Workbench(found.order);
  const evaluator = new Evaluator(program, bench);
  const meanings = bench.bdd.discarding(() =>
    [...program.definitions].map(([title, definition]) => ({ title, ...evaluator.meaningOf(definition) })),
  );
  const functions = meanings.flatMap(({ value, ...rest }) => (typeof value === 'number' ? { ...rest, value } : []));
  found.functions = functions.map(({ title }) => title);
  const shown = functions.find(({ title }) => title === request.shown) ?? functions.at(-1);
  if (!shown) {
    throw new Refusal(
      meanings.length > 0
        ? 'This is a number, not a Boolean function. Compare it, or take a bit with [i]. "And" is &, and "or" is |.'
        : 'Type a Boolean function, such as f := a & b | c',
    );
  }
  const { title, value: f, application, eliminating } = shown;
  // No operation has run since the scope ended, so its handles are still good.
  const needed = request.task === 'sift' ? [] : [application?.left, application?.right, eliminating?.body];
  new Roots(bench.bdd).track(() => [f, ...needed].filter((handle) => handle !== undefined));
  const variables = found.order.filter((name) => shown.variables.has(name));
  found.picture = { title, diagram: bench.diagram(f, variables), marked: [] };
  if (request.task === 'reduce') found.steps = reductionSteps(bench, title, f, variables);
  if (request.task === 'quantify') found.steps = quantifySteps(program, bench, title, f, shown, request);
  if (request.task === 'sift') found.steps = siftingSteps(bench, title, f, variables);
  if (request.task !== 'apply') return;
  if (!application)
    throw new Refusal('Apply joins two functions. Write one with &, |, xor, -> or <->, such as h := f & g');
  Object.assign(
    found,
    applySteps(bench, application, (letters) => program.unusedName(letters)),
  );
}

/**
 *     answerLab({ text: 'var a[2], b[2]; f := a = b', order: 'interleaved' }).picture?.diagram.size; // 8
 */
export function answerLab(request: LabRequest): LabAnswer {
  const program = new Program();
  const found: Found = { parameters: [], order: [], functions: [] };
  try {
    program.read(request.text);
    work(program, request, found);
  } catch (error) {
    if (error instanceof ProblemError)
      found.problem = { ...new SourceMap(request.text).diagnostic(error.problem), span: error.problem.span };
    else if (error instanceof Refusal || error instanceof MemoryLimitError || error instanceof LimitError)
      found.refusal = error.message;
    else throw error;
  }
  return { ...found, parameters: [...program.parameters.values()] };
}
