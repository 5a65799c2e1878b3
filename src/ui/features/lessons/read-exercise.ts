import type { Moment } from '../../state/moment';
import { type Exercise, LessonFault, type Mistake, statesOf, type Task } from './lesson';
import { LAST_ITERATION } from './read-show';
import { type Setting, Settings } from './settings';

const NAMES = ['pick', 'formula', 'nodes', 'form', 'mistake', 'hint'];

function nextIterate({ subject, subformula = 0, iteration, universe = 'reachable' }: Moment, line: number): Task {
  if (!subject || iteration === undefined || iteration === LAST_ITERATION) {
    throw new LessonFault(line, '“pick: next” needs a show block with a numbered iteration of something.');
  }
  if (subject.kind !== 'formula' && subject.kind !== 'property') {
    return { kind: 'pick', set: { kind: 'reached', iteration: iteration + 1 } };
  }
  const source = subject.kind === 'formula' ? { text: subject.text } : { property: subject.index };
  const of = { kind: 'subformula', of: { source, id: subformula }, universe } as const;
  return { kind: 'pick', source, set: { kind: 'iterate', of, iteration: iteration + 1 } };
}

function mistakeOf({ value, line }: Setting): Mistake {
  const [formula, ...advice] = value.split(' => ');
  if (advice.length === 0) throw new LessonFault(line, 'A mistake is written “mistake: FORMULA => advice”.');
  return { formula, advice: advice.join(' => ') };
}

function taskOf({ name, value, line }: Setting, settings: Settings, moment: Moment): Task {
  if (name === 'formula') {
    const plain = settings.choice('form', ['plain']) !== undefined;
    return { kind: 'formula', answer: value, plain, mistakes: settings.all('mistake').map(mistakeOf) };
  }
  const misplaced = settings.get('form') ?? settings.get('mistake');
  if (misplaced) throw new LessonFault(misplaced.line, `“${misplaced.name}” belongs with “formula”.`);
  if (name === 'nodes') return { kind: 'nodes', formula: value };
  if (value === 'next') return nextIterate(moment, line);
  return { kind: 'pick', source: { text: value }, set: statesOf(value, moment.universe ?? 'reachable') };
}

export function readExercise(text: string, line: number, moment: Moment): Exercise {
  const settings = new Settings(text, line, NAMES, 'mistake');
  const asked = settings.oneOf('pick', 'formula', 'nodes');
  if (!asked) throw new LessonFault(line, 'An exercise needs “pick”, “formula” or “nodes”.');
  const { universe = 'reachable' } = moment;
  return { ...taskOf(asked, settings, moment), line: asked.line, universe, hint: settings.get('hint')?.value };
}
