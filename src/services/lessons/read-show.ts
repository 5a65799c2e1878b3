// A step's `show` block: the model's parameters and options, and what the views are set to.
import type { ModelFile } from '../examples';
import { TAB_IDS, VIEWS } from '../files';
import type { Showing } from './lesson';
import type { Settings } from './settings';

/** The stepper stops at its last iterate. */
export const LAST_ITERATION = 1e9;

/** No budget is among these, so a lesson cannot choose how much time and memory a check takes. */
const OPTIONS: Readonly<Record<string, readonly string[]>> = {
  engine: ['auto', 'bdd', 'explicit', 'bmc', 'induction', 'ic3'],
  method: ['auto', 'forward', 'backward', 'quotient', 'localized'],
  relation: ['auto', 'monolithic', 'conjunctive', 'disjunctive'],
  schedule: ['auto', 'stated', 'casar', 'greedy', 'touati'],
  search: ['auto', 'frontier', 'plain', 'local', 'saturation', 'squaring'],
  gates: ['interleaved', 'concurrent'],
};

const SETS = ['change', 'subformula', 'initial', 'reachable', 'fair', 'deadlocked'] as const;

export const SHOW_SETTINGS = [
  ...['example', 'property', 'formula', 'fixpoint', 'subformula', 'iteration', 'universe', 'tab', 'views', 'set'],
  ...['below', 'parameters', 'order', 'sifting', 'join', ...Object.keys(OPTIONS)],
];

function defined<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

function subjectOf(show: Settings): Showing['subject'] {
  const setting = show.oneOf('property', 'formula', 'fixpoint');
  if (setting?.name === 'formula') return { kind: 'formula', text: setting.value };
  if (setting?.name === 'property') return { kind: 'property', index: (show.number('property', 1) as number) - 1 };
  return show.choice('fixpoint', ['reachable']) && { kind: 'reachability' };
}

export function momentOf(show: Settings): Showing {
  const subject = subjectOf(show);
  const tab = show.choice('tab', TAB_IDS);
  const views = show.list('views');
  if (views?.some((view) => !VIEWS.some((known) => known === view))) show.refuse('views', `among ${VIEWS.join(', ')}`);
  const showsFormula = subject && subject.kind !== 'reachability' && tab !== 'trace';
  const isPart = /^\d/.test(show.get('set')?.value ?? '');
  return defined({
    subject,
    subformula: show.number('subformula') ?? (showsFormula ? 0 : undefined),
    iteration: show.get('iteration')?.value === 'last' ? LAST_ITERATION : show.number('iteration'),
    universe: show.choice('universe', ['reachable', 'all']),
    tab,
    views,
    set: isPart ? (show.number('set', 1) as number) - 1 : show.choice('set', SETS),
  });
}

export function configured(model: ModelFile, show: Settings): ModelFile {
  const parameters = show.list('parameters')?.map((item) => {
    const [, name, value] = /^(\w+) *= *(\S+)$/.exec(item) ?? show.refuse('parameters', 'like “n = 3, faulty = TRUE”');
    return [name, value];
  });
  const sifting = show.choice('sifting', ['on', 'off']);
  const options = defined({
    ...Object.fromEntries(Object.entries(OPTIONS).map(([name, values]) => [name, show.choice(name, values)])),
    order: show.list('order'),
    sifting: sifting && sifting === 'on',
    join: show.number('join'),
  });
  return {
    ...model,
    ...(parameters && { parameters: Object.fromEntries(parameters) }),
    ...(Object.keys(options).length > 0 && { options: { ...model.options, ...options } }),
  };
}
