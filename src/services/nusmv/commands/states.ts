// Counting and listing states and variables, and looking for deadlocks.
import { type Bdd, FALSE } from '../../../bdd';
import { bitCount, sizeOf } from '../../../bits/codes';
import type { Checker } from '../../../engines/bdd/checker';
import { deadlockedStates } from '../../../engines/bdd/goals/deadlock';
import { finish, UNLIMITED } from '../../../engines/engine';
import { Interpreter, type State } from '../../../model/interpreter';
import { formatDomain, type Variable } from '../../../model/variable';
import { findStates } from '../../../portfolio/search-turns';
import type { Context, ShellCommand } from '../context';
import { CommandError } from '../host';
import type { Loaded } from '../loaded';
import { valuesOf } from '../trace-text';
import type { Options } from '../words';

const MOST_LISTED = 100_000;
const LONGEST_RANGE_LISTED = 100_000n;

/** As C's %g, from a number's decimal digits and the power of ten of the first. */
function general(digits: string, exponent: number): string {
  const rounded = Number(`${digits[0]}.${digits.slice(1, 40)}`).toPrecision(6);
  const [mantissa, power] = Number(rounded) === 10 ? [1, exponent + 1] : [Number(rounded), exponent];
  return power < 6 ? String(Number(`${mantissa}e${power}`)) : `${mantissa}e+${String(power).padStart(2, '0')}`;
}

export function countText(count: bigint): string {
  const digits = String(count);
  const bits = Math.log2(Number(digits.slice(0, 17))) + Math.max(0, digits.length - 17) * Math.log2(10);
  // NuSMV counts in doubles, which round a tie to the even digit.
  const isTie = /^\d{5}[02468]50*$/.test(digits);
  const shown = general(isTie ? digits.slice(0, 6) : digits, digits.length - 1);
  return `${shown} (2^${count === 0n ? '-inf' : Number(bits.toPrecision(6))})`;
}

function share({ model }: Loaded, count: bigint): string {
  const all = model.variables.reduce(
    (product, variable) => (variable.role === 'input' ? product : product * sizeOf(variable)),
    1n,
  );
  return `${countText(count)} out of ${countText(all)}`;
}

function reachableIn({ checking }: Loaded, checker: Checker): Bdd {
  finish(findStates(checking.engines.bdd, checker));
  return checker.reachability.states as Bdd;
}

/** The number of rings, with the initial states. */
function diameterOf({ reachability, machine }: Checker): number {
  finish(reachability.breadthFirst.resume(UNLIMITED));
  return machine.initial === FALSE ? 0 : reachability.rings.index + 1;
}

/** The variables of a state, and perhaps the definitions that need no more, each as a line. */
export function stateLines({ symbols }: Loaded, state: State, indent: string, withDefinitions: boolean): string[] {
  const shown = symbols.declared.filter(
    ({ section, variable }) => section === 'state' && (variable || withDefinitions),
  );
  return valuesOf(shown, new Interpreter(state)).map(([name, value]) => `${indent}${name} = ${value}`);
}

/** True comes before false, and the last value of a type before the first. */
export function statesIn({ whole: { machine } }: Loaded, states: Bdd, limit: number): State[] {
  const { bdd, encoding } = machine;
  const bits = encoding.variables.flatMap(({ index }) => encoding.bitsOf[index].toReversed());
  const points = bdd.listPoints(states, encoding.stateBits, limit);
  const keyed = points.map((point) => ({ point, key: bits.map((bit) => point[bit]).join('') }));
  return keyed.sort((a, b) => (a.key < b.key ? 1 : -1)).map(({ point }) => encoding.decode(point));
}

function listStates(context: Context, states: Bdd, options: Options): void {
  if (!options.has('v')) return;
  const { loaded } = context;
  if (loaded.whole.machine.encoding.count(states) > MOST_LISTED)
    throw new CommandError(`Over ${MOST_LISTED} states are too many to list.`);
  for (const [i, state] of statesIn(loaded, states, MOST_LISTED).entries())
    context.print(
      `  ------- State ${String(i + 1).padStart(4)} ------`,
      ...stateLines(loaded, state, '  ', options.has('d')),
    );
  context.print(`  ${'-'.repeat(25)}`);
}

export function printReachable(context: Context): void {
  const { loaded } = context;
  const core = loaded.checking.engines.bdd.checkerOf(loaded.checking.portfolio.slicer.core);
  context.print(`system diameter: ${diameterOf(core)}`);
  context.print(`reachable states: ${share(loaded, core.machine.encoding.count(reachableIn(loaded, core)))}`);
}

export function checkFsm(context: Context): void {
  const { loaded } = context;
  const { machine } = loaded.whole;
  const rule = '#'.repeat(58);
  const oneOf = (states: Bdd): string[] =>
    stateLines(loaded, machine.encoding.decode(machine.bdd.pick(states)), '', false);
  const stuck = deadlockedStates(machine, machine.states);
  if (stuck === FALSE) {
    context.print('', rule, 'The transition relation is total: No deadlock state exists', rule);
    return;
  }
  context.print('', rule, 'The transition relation is not total. A state without', 'successors is:', ...oneOf(stuck));
  const reached = machine.bdd.and(stuck, reachableIn(loaded, loaded.whole));
  if (reached === FALSE)
    context.print(
      'However, all the states without successors are',
      'non-reachable, so the machine is deadlock-free.',
      rule,
    );
  else context.print('The transition relation is not deadlock-free.', 'A deadlock state is:', ...oneOf(reached), rule);
}

function typeText(variable: Variable): string {
  const { type, values } = variable;
  if (values || type.kind !== 'integer' || sizeOf(variable) > LONGEST_RANGE_LISTED) return formatDomain(variable);
  return `{${Array.from({ length: Number(sizeOf(variable)) }, (_, i) => type.min + BigInt(i)).join(', ')}}`;
}

function showVariables(context: Context, options: Options): void {
  const { variables } = context.loaded.model;
  const ofRole = (role: string): Variable[] => variables.filter((variable) => variable.role === role);
  const summarise = (title: string, some: readonly Variable[]): void => {
    const types = some.map(typeText);
    context.print(`Number of ${title}: ${some.length}`);
    for (const type of new Set(types)) context.print(`    ${types.filter((each) => each === type).length}: ${type}`);
  };
  const roles = ['Input', 'State', 'Frozen'];
  const chosen = roles.map((role) => role.toLowerCase()).filter((role) => options.has(role[0]));
  const shown = variables.filter(({ role }) => chosen.length === 0 || chosen.includes(role));
  if (options.has('t')) {
    summarise('all selected variables', shown);
    return;
  }
  for (const role of roles) summarise(`${role} Variables`, ofRole(role.toLowerCase()));
  for (const variable of shown) context.print(`  ${variable.name} : ${typeText(variable)}`);
  const [frozen, input, state] = ['frozen', 'input', 'state'].map((role) =>
    ofRole(role).reduce((sum, each) => sum + bitCount(each), 0),
  );
  context.print(`Number of bits: ${frozen + input + state} (${frozen} frozen, ${input} input, ${state} state)`);
}

const RULE = '#'.repeat(70);

export const STATE_COMMANDS: Record<string, ShellCommand> = {
  compute_reachable: {
    letters: '',
    usage: '',
    purpose: 'Finds the reachable states.',
    run: (context) =>
      context.warn(
        `The computation of reachable states has been completed.\nThe diameter of the FSM is ${diameterOf(context.loaded.whole)}.`,
      ),
  },
  print_reachable_states: {
    letters: 'vdo:',
    usage: '[-v [-d]] [-o FILE]',
    purpose: 'Counts the reachable states. -v lists them, and -d adds their definitions.',
    run: (context, options) =>
      context.into(options.get('o'), () => {
        const { loaded } = context;
        context.print(RULE);
        printReachable(context);
        if (options.has('v')) listStates(context, reachableIn(loaded, loaded.whole), options);
        context.print(RULE);
      }),
  },
  print_fair_states: {
    letters: 'v',
    usage: '[-v]',
    purpose: 'Counts the reachable states that start a fair path. -v lists them.',
    run(context, options) {
      const { loaded } = context;
      reachableIn(loaded, loaded.whole);
      const { fair, machine } = loaded.whole.ctl;
      context.print(RULE, `fair states: ${share(loaded, machine.encoding.count(fair))}`);
      listStates(context, fair, options);
      context.print(RULE);
    },
  },
  check_fsm: {
    letters: 'mo:',
    usage: '[-o FILE]',
    purpose: 'Looks for states without a successor.',
    run: (context, options) => context.into(options.get('o'), () => checkFsm(context)),
  },
  show_vars: {
    letters: 'sfivtmo:',
    usage: '[-s] [-f] [-i] [-t] [-o FILE]',
    purpose: 'Lists the variables: all, or the state, frozen or input ones. -t only counts them by type.',
    run: (context, options) => context.into(options.get('o'), () => showVariables(context, options)),
  },
};
