import { describe, expect, test, vi } from 'vitest';
import manual from '../../../../docs/teaching/writing-lessons.md?raw';
import { answerLab } from '../../../services/bdd-lab';
import { ALL_ENGINES } from '../../../services/check';
import { Session } from '../../../services/explain';
import { markExercise, type Question } from '../../../services/grade';
import type { Exercise, Step } from '../../../services/lessons';
import { readLesson } from '../../../services/lessons';
import { builtInLessons } from './built-in';
import { type Ask, type ExerciseOf, markFormula, markNodes, markPicked, statesToPickFrom } from './marking';
import { SOLUTIONS } from './testing/solutions';

// Keys need a browser.
vi.mock('../../state/command-registry', () => ({ registerCommands: () => undefined }));

function engineFor({ document: { name, source, parameters, options } }: Step): Ask {
  const session = new Session(
    source,
    { ...options, timeoutSeconds: undefined, fileName: name, parameters, reach: true },
    undefined,
    ALL_ENGINES,
  );
  while (session.advance());
  expect(session.report().status).toBe('ok');
  return async (query, request) => session.query(query, request);
}

const everywhere = (step: Step) => async (text: string) =>
  markExercise(step as Question, text, { seconds: 60, megabytes: 512 });

async function expectMarks(step: Step, solution: string | readonly string[]): Promise<void> {
  const [ask, exercise] = [engineFor(step), step.exercise as Exercise];
  if (exercise.kind === 'pick') {
    const { nodes } = await statesToPickFrom(ask, exercise);
    const right = nodes.filter(({ values }) => (solution as string[]).includes(Object.values(values).join(' ')));
    expect(right).toHaveLength(solution.length);
    expect(await markPicked(ask, exercise, new Set(right.map(({ id }) => id)))).toMatchObject({ right: true });
    for (const node of nodes) {
      const picked = nodes.filter((other) => right.includes(other) !== (other === node));
      const { message } = await markPicked(ask, exercise, new Set(picked.map(({ id }) => id)));
      expect(message).toMatch(right.includes(node) ? /is missing\.$/ : /does not belong in the set\.$/);
    }
  } else if (exercise.kind === 'nodes') {
    const marks = await Promise.all([-1, 0, 1].map((by) => markNodes(ask, exercise, String(Number(solution) + by))));
    expect(marks.map(({ right }) => right)).toEqual([false, true, false]);
  } else {
    expect(await markFormula(ask, exercise, solution as string, everywhere(step))).toMatchObject({ right: true });
    for (const { formula, advice } of exercise.mistakes) {
      expect(await markFormula(ask, exercise, formula, everywhere(step))).toMatchObject({ right: false, advice });
    }
  }
}

describe.each(builtInLessons())('$title', ({ title, steps }) => {
  test('each step shows something that its model has', async () => {
    for (const step of steps) {
      const ask = engineFor(step);
      const { subject, subformula = 0, universe = 'reachable', lab } = step.moment;
      if (lab) expect(answerLab({ text: lab.text, order: 'declared' }).picture).toBeDefined();
      // A time limit marks a model whose formula has no BDD to show.
      if (step.document.options?.timeoutSeconds) continue;
      if (subject?.kind !== 'formula' && subject?.kind !== 'property') continue;
      const source = subject.kind === 'formula' ? { text: subject.text } : { property: subject.index };
      const { diagnostics, parts } = await ask('formula', { source, universe });
      expect([diagnostics, parts.length > subformula]).toEqual([[], true]);
    }
  });

  test('its exercises accept the solutions, and refuse what is near them', async () => {
    const exercises = steps.filter(({ exercise }) => exercise && exercise.samples.length === 0);
    expect(exercises).toHaveLength(SOLUTIONS[title]?.length ?? 0);
    for (const [index, step] of exercises.entries()) {
      await expectMarks(step, SOLUTIONS[title][index]);
    }
  });
});

const fence = (kind: string, text: string): string => `\`\`\`${kind}\n${text}\n\`\`\`\n`;
const START = `# T\n## S\n${fence('show', 'example: printer.smv')}`;
const stepOf = (text: string): Step => readLesson({ name: 'a.md', text }).steps[0];

describe('a wrong formula', () => {
  function mark(answer: string, given: string): ReturnType<typeof markFormula> {
    const step = stepOf(START + fence('exercise', `formula: ${answer}`));
    return markFormula(engineFor(step), step.exercise as ExerciseOf<'formula'>, given, everywhere(step));
  }

  test.each([
    ['AX at = printing', 'EX at = printing', 'Where at = jammed, your formula is true, but should be false.'],
    ['EX at = printing', 'AX at = printing', 'Where at = jammed, your formula is false, but should be true.'],
    ['AG at != done', 'at = broken', 'needs a temporal operator'],
    ['AG at != done', 'G at != done', 'In CTL'],
    ['G at != done', 'AG at != done', 'in LTL'],
    ['AG at != done', 'AG at != dome', 'Column 10'],
  ])('for %s, %s is told why', async (answer, given, message) => {
    expect(await mark(answer, given)).toMatchObject({ right: false, message: expect.stringContaining(message) });
  });

  test('that agrees on this model alone is right only if the exercise says so', async () => {
    const [answer, given] = ['AG (at = queued -> EF at = done)', 'EF TRUE'];
    expect(await mark(answer, given)).toMatchObject({ right: false, difference: { holds: 1 } });
    expect(await mark(`${answer}\non: model`, given)).toMatchObject({ right: true });
  });

  test('in LTL gets a path on which the two differ', async () => {
    const { path, message } = await mark('G F at = done', 'LTLSPEC F at = done -- once');
    const done = path?.states.map(({ at }) => at === 'done') ?? [];
    expect(message).toContain('true, but should be false');
    expect([done.includes(true), done.slice(path?.loopStart ?? 0).includes(true)]).toEqual([true, false]);
  });

  test('of the lesson’s own is located in its file', async () => {
    await expect(mark('AG nothing', 'AG TRUE')).rejects.toThrow('Line 7: ');
  });
});

test('the lesson in the manual works', async () => {
  const step = stepOf(manual.split('````')[1]);
  await expectMarks(step, ['2', '3']);
});

test.each([
  ['', 'Line 1: A lesson needs a step'],
  ['\nWords', 'Line 2: A lesson begins with its title'],
  ['# T\n\n## S\nWords', 'Line 3: The first step needs a model'],
  [`# T\n${fence('show', '')}## S`, 'Line 2: This block belongs in a step'],
  [`# T\n## S\n${fence('show', '\nexample: none.smv')}`, 'Line 5: “example” must be'],
  [START + fence('show', ''), 'Line 6: A step has at most one show block'],
  [`${START}## U\n${fence('show', 'timeoutSeconds: 9')}`, 'Line 8: “timeoutSeconds” is not one of'],
  [`${START}## U\n${fence('show', 'property: 0')}`, 'Line 8: “property” must be a whole number from 1'],
  [`${START}## U\n${fence('show', 'tab: nowhere')}`, 'Line 8: “tab” must be one of explain'],
  [`${START}## U\n${fence('show', 'parameters: n')}`, 'Line 8: “parameters” must be like'],
  [`${START}\`\`\`exercise\npick: TRUE`, 'Line 6: This exercise block is never closed'],
  [START + fence('exercise', 'pick'), 'Line 7: A setting is written'],
  [START + fence('exercise', 'hint: a'), 'Line 6: An exercise needs'],
  [START + fence('exercise', 'pick: next'), 'Line 7: “pick: next” needs'],
  [START + fence('exercise', 'pick: a\nnodes: a'), 'Line 8: “nodes” cannot stand with “pick”'],
  [START + fence('exercise', 'formula: a\nmistake: b'), 'Line 8: A mistake is written'],
])('the faulty lesson %j gets a located message', (text, message) => {
  expect(() => stepOf(text)).toThrow(message);
});

test('a lesson that is too long is refused', () => {
  expect(() => stepOf(START + 'a '.repeat(60_000))).toThrow('at most 100,000 characters');
});
