// An exercise in which a model is written or mended.
import { LessonFault, type ModelTask, type Requirement } from './lesson';
import type { Setting, Settings } from './settings';

export const REQUIREMENTS = ['holds', 'fails', 'run'];
export const MODEL_SETTINGS = [...REQUIREMENTS, 'fairness', 'without', 'keep', 'withheld'];
const SECTIONS = ['INIT', 'INVAR', 'TRANS'];

/** `a; b; ...; c` is `a & EX (b & EF (c))`, which must hold in some initial state. */
function denialOfRun(run: string, line: number): string {
  const steps = run.split(';').map((step) => step.trim());
  const isGap = (step: string): boolean => step === '...' || step === '…';
  if (steps.includes('') || isGap(steps[steps.length - 1]))
    throw new LessonFault(line, 'A run is written “condition; condition; ...; condition”.');
  const formula = steps.reduceRight((rest, step, i) =>
    isGap(step) ? `EF (${rest})` : `(${step}) & ${isGap(steps[i + 1]) ? rest : `EX (${rest})`}`,
  );
  return `CTLSPEC !(${formula})`;
}

function requirementOf({ name: kind, value, line }: Setting): Requirement {
  const [written, ...advice] = value.split(' => ');
  const [, name, text = written] = /^([^:=]+?) *:= *(.+)$/.exec(written) ?? [];
  const sayings = { holds: text, fails: `${text} fails`, run: `the run ${text}` };
  return {
    kind: kind as Requirement['kind'],
    name: name ?? sayings[kind as Requirement['kind']],
    formula: kind === 'run' ? denialOfRun(text, line) : text,
    advice: advice.join(' => ') || undefined,
  };
}

export function readModelTask({ name, value, line }: Setting, settings: Settings, hidden: Settings): ModelTask {
  const without = settings.list('without') ?? [];
  if (without.some((section) => !SECTIONS.includes(section)))
    settings.refuse('without', `among ${SECTIONS.join(', ')}`);
  const requirements = [
    ...settings.all(...REQUIREMENTS).map(requirementOf),
    ...hidden.all(...REQUIREMENTS).map((setting) => ({ ...requirementOf(setting), hidden: true })),
  ];
  const withheld = settings.number('withheld') ?? 0;
  if (requirements.length + withheld === 0) throw new LessonFault(line, `“${name}” needs a “holds”, “fails” or “run”.`);
  return {
    kind: 'model',
    ...(name === 'write' ? { declarations: value.replace(/;?$/, ';') } : { mostChanges: settings.number('mend', 1) }),
    without,
    keep: settings.list('keep'),
    fairness: settings.all('fairness').map((setting) => setting.value),
    requirements,
    withheld,
  };
}
