import { SMV_KEYWORDS } from '../files';
import {
  type Exercise,
  type FormulaTask,
  LessonFault,
  type Mistake,
  type Showing,
  statesOf,
  type Task,
} from './lesson';
import { MODEL_SETTINGS, REQUIREMENTS, readModelTask } from './read-model-task';
import { LAST_ITERATION } from './read-show';
import { type Fence, fenceOf, type Section } from './sections';
import { type Setting, Settings } from './settings';

const TASKS = ['pick', 'formula', 'nodes', 'write', 'mend', 'refute'];
const FORMULA_SETTINGS = ['form', 'on', 'assume', 'mistake'];
const NAMES = [...TASKS, ...FORMULA_SETTINGS, ...MODEL_SETTINGS, 'hint', 'points'];
const REPEATABLE = ['mistake', 'assume', 'fairness', ...REQUIREMENTS];

function nextIterate({ subject, subformula = 0, iteration, universe = 'reachable' }: Showing, line: number): Task {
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

/** Told from its words. An operator of CTL has two letters or more, or a bracket after it. */
function logicOf(formula: string): FormulaTask['logic'] {
  const words: string[] = formula.replace(/--.*/, '').match(/[A-Za-z_][\w$#]*/g) ?? [];
  const operators = words.filter((word) => SMV_KEYWORDS.temporal.includes(word));
  if (operators.some((word) => /^[AE]/.test(word))) return 'ctl';
  return operators.length > 0 ? 'ltl' : undefined;
}

function formulaTask({ value, line }: Setting, settings: Settings, hidden: Settings, isGraded: boolean): FormulaTask {
  const plain = settings.choice('form', ['plain']) !== undefined;
  const withheld = /^\?(?: (ctl|ltl))?$/.exec(value);
  if (withheld && !isGraded) throw new LessonFault(line, 'Only an assignment may leave out its answer.');
  const logic = withheld ? (withheld[1] as FormulaTask['logic']) : logicOf(value);
  // A condition on states says what it should only within its model.
  const on = settings.choice('on', ['model', 'all']) ?? (!isGraded && (plain || !logic) ? 'model' : 'all');
  if (isGraded && (on === 'model' || plain))
    throw new LessonFault(line, 'An assignment’s formulas are compared on all structures. Leave out “on” and “form”.');
  return {
    kind: 'formula',
    answer: withheld ? undefined : value,
    logic,
    plain,
    on,
    assumptions: settings.all('assume').map((setting) => setting.value),
    mistakes: [...settings.all('mistake'), ...hidden.all('mistake')].map(mistakeOf),
  };
}

function taskOf(asked: Setting, settings: Settings, hidden: Settings, moment: Showing, isGraded: boolean): Task {
  const { name, value, line } = asked;
  const isModel = name === 'write' || name === 'mend';
  for (const given of [settings, hidden]) {
    const [ofFormula] = name === 'formula' ? [] : given.all(...FORMULA_SETTINGS);
    if (ofFormula) throw new LessonFault(ofFormula.line, `“${ofFormula.name}” belongs with “formula”.`);
    const [ofModel] = isModel ? [] : given.all(...MODEL_SETTINGS);
    if (ofModel) throw new LessonFault(ofModel.line, `“${ofModel.name}” belongs with “write” or “mend”.`);
  }
  if (name === 'formula') return formulaTask(asked, settings, hidden, isGraded);
  if (isModel) return readModelTask(asked, settings, hidden);
  if (name === 'refute') return { kind: 'path', formula: value };
  if (isGraded)
    throw new LessonFault(line, `The page shows the answer to “${name}”, so it cannot be part of an assignment.`);
  if (name === 'nodes') return { kind: 'nodes', formula: value };
  if (value === 'next') return nextIterate(moment, line);
  return { kind: 'pick', source: { text: value }, set: statesOf(value, moment.universe ?? 'reachable') };
}

export function readExercise(section: Section, { text, line }: Fence, moment: Showing, isGraded: boolean): Exercise {
  const settings = new Settings(text, line, NAMES, REPEATABLE);
  const asked = settings.oneOf(...TASKS);
  if (!asked) throw new LessonFault(line, `An exercise needs one of ${TASKS.join(', ')}.`);
  const secret = fenceOf(section, 'hidden');
  if (secret && !isGraded)
    throw new LessonFault(secret.line, 'Only an assignment hides checks. Give the exercise “points”.');
  const hidden = new Settings(secret?.text ?? '', secret?.line ?? line, [...REQUIREMENTS, 'mistake'], REPEATABLE);
  const samples = section.fences
    .filter(({ kind }) => kind === 'solution' || kind === 'wrong')
    .map((fence) => ({ text: `${fence.text}\n`, line: fence.line, isRight: fence.kind === 'solution' }));
  return {
    ...taskOf(asked, settings, hidden, moment, isGraded),
    line: asked.line,
    universe: moment.universe ?? 'reachable',
    hint: settings.get('hint')?.value,
    points: isGraded ? (settings.number('points') ?? 1) : undefined,
    samples,
  };
}
