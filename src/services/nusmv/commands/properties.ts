// The list of properties, and checking them to the end.
import type { State } from '../../../model/interpreter';
import type { PropertyKind } from '../../../model/model';
import type { Context, ShellCommand } from '../context';
import { CommandError } from '../host';
import { type ListedProperty, listedOf } from '../loaded';
import type { StoredTrace } from '../trace-text';
import { type Options, wholeNumber } from '../words';

/** Each with its option, its section, its name in the list, and the description of its traces. */
const KINDS = {
  ctl: ['c', 'CTLSPEC', 'CTL', 'CTL Counterexample'],
  ltl: ['l', 'LTLSPEC', 'LTL', 'LTL Counterexample'],
  invar: ['i', 'INVARSPEC', 'Invar', 'AG alpha Counterexample'],
  compute: ['q', 'COMPUTE', 'Quantitative', ''],
  psl: ['s', 'PSLSPEC', 'PSL', ''],
} as const;
export type Kind = keyof typeof KINDS;

const LIKE: Partial<Record<PropertyKind, Kind>> = { justice: 'ltl', mu: 'ctl', hazard: 'invar' };

export function kindOf({ property: { kind } }: ListedProperty): Kind {
  return LIKE[kind] ?? (kind as Kind);
}

function chosenKind(options: Options): Kind | undefined {
  return (Object.keys(KINDS) as Kind[]).find((kind) => options.has(KINDS[kind][0]));
}

function add({ loaded }: Context, kind: Kind, text: string, name?: string): ListedProperty {
  const added = listedOf(loaded.readProperty(KINDS[kind][1], text), name);
  loaded.properties.push(added);
  return added;
}

export function numbered({ loaded: { properties } }: Context, text: string): ListedProperty {
  const found = properties[wholeNumber(text, "A property's number")];
  if (!found)
    throw new CommandError(
      `There is no property ${text}. They are numbered from 0, and there are ${properties.length}.`,
    );
  return found;
}

/** The one that -p, -n or -P gives, or else all of the kind. */
function selected(context: Context, options: Options, kind?: Kind): ListedProperty[] {
  const { properties } = context.loaded;
  const [text, number, name] = ['p', 'n', 'P'].map((letter) => options.get(letter));
  if (text !== undefined && !kind) throw new CommandError('Say which kind of formula it is: -c, -l, -i or -q.');
  if (text !== undefined) return [add(context, kind as Kind, text)];
  if (number === undefined && name === undefined) return properties.filter((each) => !kind || kindOf(each) === kind);
  const found = number === undefined ? properties.find((each) => each.name === name) : numbered(context, number);
  if (!found) throw new CommandError(`No property is named "${name}".`);
  if (kind && kindOf(found) !== kind)
    throw new CommandError(`That property is of the kind ${KINDS[kindOf(found)][2]}, not ${KINDS[kind][2]}.`);
  return [found];
}

export function unchecked(context: Context, options: Options, kind?: Kind): ListedProperty[] {
  return selected(context, options, kind).filter(({ status }) => status === 'Unchecked');
}

/** Keeps a counterexample, and prints it. */
export function showCounterexample(
  context: Context,
  listed: ListedProperty,
  description: string,
  states: State[],
  loopStart: number | null,
): void {
  if (!context.isSet('counter_examples')) return;
  const trace: StoredTrace = { description, type: 'Counterexample', states, loopStart };
  listed.trace = context.loaded.traces.push(trace);
  context.print('-- as demonstrated by the following execution sequence');
  context.printTrace(trace);
}

export function checkProperties(context: Context, given: readonly ListedProperty[]): void {
  const { loaded } = context;
  const some = loaded.inCheckingOrder(given.filter((each) => kindOf(each) !== 'psl'));
  if (some.length < given.length) context.warn('PSL is not supported, and its properties stay unchecked.');
  const questions = some.map(({ property }) => property);
  loaded.decide(questions, context.isSet('counter_examples'), (index, { verdict, vacuous, value, path, reason }) => {
    const listed = some[index];
    const kind = kindOf(listed);
    const byName = listed.name && context.variables.get('prop_print_method') === 'name';
    const text = byName ? `'${listed.name}'` : listed.text;
    if (verdict === 'unknown') return context.warn(`${text} was not decided. ${reason ?? ''}`);
    listed.status = kind === 'compute' ? String(value) : verdict === 'true' ? 'True' : 'False';
    if (kind === 'compute')
      return context.print(`-- the result of ${text} is ${value === 'infinite' ? 'infinity' : value}`);
    context.print(`-- ${kind === 'invar' ? 'invariant' : 'specification'} ${text} is ${verdict}`);
    if (vacuous) context.warn('Warning: that holds vacuously, since no initial state starts a fair infinite path.');
    if (reason) context.warn(reason);
    if (!path) return;
    const { states, loopStart } = path;
    showCounterexample(
      context,
      listed,
      KINDS[kind][3],
      loopStart === null ? [...states] : [...states, states[loopStart]],
      loopStart,
    );
  });
}

export function listProperties(context: Context, some: readonly ListedProperty[]): void {
  context.print(
    '**** PROPERTY LIST [ Type, Status, Counter-example Number, Name ] ****',
    `${'-'.repeat(26)}  PROPERTY LIST  ${'-'.repeat(25)}`,
  );
  for (const each of some) {
    const fields = [
      KINDS[kindOf(each)][2].padEnd(14),
      each.status.padEnd(14),
      String(each.trace ?? 'N/A').padEnd(6),
      each.name ?? 'N/A',
    ];
    context.print(
      `${String(context.loaded.properties.indexOf(each)).padStart(3, '0')} :${each.text}`,
      `  [${fields.join(' ')}]`,
    );
  }
}

const WHICH = '[-n NUMBER | -P NAME | -p "FORMULA"]';

const checker = (kind: Kind, letters = ''): ShellCommand => ({
  letters: `mo:n:p:P:${letters}`,
  usage: `${WHICH} [-o FILE]`,
  purpose: `Checks one ${KINDS[kind][1]}, or all that are unchecked.`,
  run: (context, options) =>
    context.into(options.get('o'), () => checkProperties(context, unchecked(context, options, kind))),
});

export const PROPERTY_COMMANDS: Record<string, ShellCommand> = {
  check_ctlspec: checker('ctl'),
  check_spec: checker('ctl'),
  check_ltlspec: checker('ltl'),
  check_invar: checker('invar', 's:e:j:t:k:'),
  check_compute: checker('compute'),
  check_invar_ic3: checker('invar', 'dik:'),
  check_ltlspec_ic3: checker('ltl', 'deik:'),
  check_property: {
    letters: 'n:p:P:clisq',
    usage: `[-c | -l | -i | -q] ${WHICH}`,
    purpose: 'Checks one property, or all that are unchecked.',
    run: (context, options) => checkProperties(context, unchecked(context, options, chosenKind(options))),
  },
  add_property: {
    letters: 'n:p:clisq',
    usage: '-c | -l | -i | -q  -p "FORMULA" [-n NAME]',
    purpose: 'Adds a property to the list: CTL, LTL, an invariant or a COMPUTE.',
    run(context, options) {
      const [kind, text] = [chosenKind(options), options.get('p')];
      if (!kind || text === undefined)
        throw new CommandError('add_property needs a kind (-c, -l, -i or -q) and -p "FORMULA".');
      add(context, kind, text, options.get('n'));
    },
  },
  show_property: {
    letters: 'mo:n:P:cliqsutfv',
    usage: '[-c | -l | -i | -q] [-u | -t | -f] [-n NUMBER | -P NAME] [-s]',
    purpose: 'Lists the properties: all, or the unchecked, true or false ones. -s counts them.',
    run: (context, options) =>
      context.into(options.get('o'), () => {
        if (options.has('s'))
          return context.print(`Current number of stored properties: ${context.loaded.properties.length}`);
        const wanted = ['Unchecked', 'True', 'False'].find((status) => options.has(status[0].toLowerCase()));
        listProperties(
          context,
          selected(context, options, chosenKind(options)).filter(({ status }) => !wanted || status === wanted),
        );
      }),
  },
};
