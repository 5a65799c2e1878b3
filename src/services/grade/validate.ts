// Tries a lesson or an assignment on its own models, answers and samples, as its author should before handing it out.
import { ALL_ENGINES } from '../check';
import { Session } from '../explain';
import { type Exercise, type Lesson, type Step, studentsCopy } from '../lessons';
import { Loader } from '../load';
import { markExercise } from './mark-exercise';
import type { Budget } from './marks';
import { firstError, optionsOf } from './variants';

const MOST_PICKED_FROM = 24n;

export interface Finding {
  readonly severity: 'error' | 'warning';
  readonly line: number;
  readonly message: string;
}

const error = (line: number, message: string): Finding => ({ severity: 'error', line, message });
const warning = (line: number, message: string): Finding => ({ severity: 'warning', line, message });

/** For the exercises that are marked on the step's model. */
function* onTheModel(
  { document }: Step,
  exercise: Exercise,
  text: string | undefined,
  budget: Budget,
): Generator<Finding> {
  const { line, universe, kind } = exercise;
  const options = { ...optionsOf(document, budget), ...document.options, reach: true };
  const session = new Session(document.source, options, undefined, ALL_ENGINES);
  while (session.advance());
  const { reachable } = session.report();
  if (reachable === undefined)
    return yield warning(line, 'The model’s states were not found in time, so this was not tried.');
  const count = (formula: string): string | undefined =>
    session.query('formula', { source: { text: formula }, universe }).parts[0]?.states;
  if (kind === 'pick' && BigInt(count('TRUE') ?? 0) > MOST_PICKED_FROM)
    yield error(line, `“pick” needs a model of at most ${MOST_PICKED_FROM} states.`);
  if (text === undefined) return;
  const explanation = session.query('formula', { source: { text }, universe });
  if (explanation.diagnostics.some(({ severity }) => severity === 'error'))
    return yield error(line, firstError(explanation));
  const states = count(text);
  if (kind === 'formula' && (states === '0' || states === count('TRUE')))
    yield warning(
      line,
      `The answer holds in ${states === '0' ? 'no' : 'every'} state of this model, so many wrong ones agree with it.`,
    );
}

function* onItsSamples({ title, document }: Step, exercise: Exercise, budget: Budget): Generator<Finding> {
  const { line, kind } = exercise;
  const samples = [...exercise.samples];
  if (kind === 'formula' && exercise.answer) {
    samples.push({ text: exercise.answer, line, isRight: true });
    samples.push(...exercise.mistakes.map(({ formula }) => ({ text: formula, line, isRight: false })));
  }
  if (!samples.some(({ isRight }) => isRight)) yield error(line, 'This exercise has no solution to try it on.');
  if (kind === 'model') samples.push({ text: document.source, line, isRight: false });
  for (const sample of samples) {
    const items = markExercise({ title, exercise, document }, sample.text, budget);
    const lost = items.filter(({ passed }) => !passed);
    const what =
      sample.text === document.source
        ? 'The given model'
        : kind === 'formula'
          ? sample.text.trim()
          : 'This wrong answer';
    if (sample.isRight)
      for (const { name, reason } of lost) yield error(sample.line, `The solution fails “${name}”. ${reason}`);
    else if (lost.length === 0) yield error(sample.line, `${what} gets full marks.`);
    else if (lost.every(({ undecided }) => undecided))
      yield warning(sample.line, `${what} was not decided. ${lost[0].reason}`);
    else if (kind === 'formula' && sample.line === line && !lost[0].difference)
      yield error(line, `${what}: ${lost[0].reason}`);
  }
}

function* leaks(exercise: Exercise, copy: string): Generator<Finding> {
  const hidden = exercise.kind === 'model' ? exercise.requirements.filter((each) => each.hidden) : [];
  const secrets = [
    ...hidden.map(({ formula }) => formula),
    ...(exercise.kind === 'formula' ? [exercise.answer ?? '\0'] : []),
  ];
  const whole = new Set(
    copy.split('\n').flatMap((row) => row.split(/`|\$|: |:= | => |SPEC /).map((part) => part.trim())),
  );
  for (const secret of secrets)
    if (whole.has(secret)) yield warning(exercise.line, `The students’ copy shows ${secret}.`);
}

export function* validateLesson(lesson: Lesson, budget: Budget): Generator<Finding> {
  const copy = studentsCopy(lesson);
  for (const step of lesson.steps) {
    const { document, exercise, line, title } = step;
    const loader = new Loader(document.source, optionsOf(document, budget));
    // A model that is still to be written may be a sketch.
    if (!(exercise?.kind === 'model' && exercise.declarations) && !loader.limits.enforce(() => loader.load())) {
      yield error(line, `The model of “${title}” has an error. ${firstError(loader)}`);
      continue;
    }
    if (!exercise) continue;
    if (exercise.kind === 'pick') {
      const { source } = exercise;
      yield* onTheModel(step, exercise, source && 'text' in source ? source.text : undefined, budget);
    } else if (exercise.kind === 'nodes') yield* onTheModel(step, exercise, exercise.formula, budget);
    else if (exercise.kind === 'formula' && exercise.on === 'model')
      yield* onTheModel(step, exercise, exercise.answer, budget);
    else yield* onItsSamples(step, exercise, budget);
    if (lesson.isAssignment) yield* leaks(exercise, copy);
  }
}
