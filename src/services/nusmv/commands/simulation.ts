// Choosing states one after another.
import { type Bdd, FALSE, Roots, TRUE } from '../../../bdd';
import { Interpreter, type State } from '../../../model/interpreter';
import { seededRandom } from '../../explain';
import type { Context, Dialogue, ShellCommand } from '../context';
import { CommandError } from '../host';
import { type StoredTrace, valuesOf } from '../trace-text';
import { type Options, wholeNumber } from '../words';
import { stateLines, statesIn } from './states';

/** A state, with the one before it, which has the inputs of the step. */
interface Choice {
  readonly state: State;
  readonly before?: State;
}

/** The states that may come next, and the step to one of them. Its handles last until it is released. */
class Choices {
  private readonly roots: Roots;
  private readonly condition: Bdd;
  private states: Bdd;

  /** `conditionOf` gives what the step must satisfy, or without `from` the state. */
  constructor(
    private readonly context: Context,
    private readonly from: State | undefined,
    conditionOf: () => Bdd,
  ) {
    const { bdd, encoding, relation, initial } = context.loaded.whole.machine;
    const [condition, states] = bdd.discarding(() => {
      const wanted = conditionOf();
      const inputs = bdd.cube(encoding.inputBits);
      return [
        wanted,
        from
          ? relation.image(encoding.singleton(encoding.encode(from)), wanted)
          : bdd.andExists(initial, wanted, inputs),
      ];
    });
    this.roots = new Roots(bdd);
    this.condition = this.roots.keep(condition);
    this.states = this.roots.keep(states);
  }

  get isEmpty(): boolean {
    return this.states === FALSE;
  }

  *choose(options: Options, random: () => number): Generator<string, Choice | undefined, string> {
    const { loaded } = this.context;
    const { bdd, encoding } = loaded.whole.machine;
    try {
      if (this.states === FALSE) return undefined;
      if (options.has('i')) return yield* this.ask(options.has('a'));
      return this.stepTo(encoding.decode(options.has('r') ? bdd.sample(this.states, random) : bdd.pick(this.states)));
    } finally {
      this.roots.release();
    }
  }

  private stepTo(state: State): Choice {
    const { bdd, encoding, relation } = this.context.loaded.whole.machine;
    const { from, condition } = this;
    const step =
      from && bdd.discarding(() => relation.connect(encoding.encode(from), encoding.encode(state), condition));
    return { state, before: step && encoding.decode(step) };
  }

  private *ask(showsAll: boolean): Generator<string, Choice, string> {
    const { context } = this;
    const { loaded } = context;
    const { bdd, encoding } = loaded.whole.machine;
    const most = context.numberIn('shown_states');
    while (encoding.count(this.states) > most) {
      const text =
        yield `Too many (${encoding.count(this.states)}) future states to visualize. Please specify further constraints: `;
      const fewer = bdd.discarding(() =>
        bdd.andExists(this.states, loaded.truthOf(text), bdd.cube(encoding.inputBits)),
      );
      if (fewer === FALSE) context.warn('No state meets that too. Try another.');
      else this.states = this.roots.keep(fewer);
    }
    const choices = statesIn(loaded, this.states, most).map((state) => this.stepTo(state));
    const inputs = loaded.symbols.traced.filter(({ section }) => section === 'input');
    context.print('', `${'*'.repeat(15)}  AVAILABLE STATES  ${'*'.repeat(13)}`);
    let shown = new Set<string>();
    for (const [i, { state, before }] of choices.entries()) {
      const all = stateLines(loaded, state, '  ', true);
      const lines = all.filter((line) => showsAll || !shown.has(line));
      const number = `  ${i}) ${'-'.repeat(25)}`;
      const through =
        before &&
        inputs.length > 0 &&
        valuesOf(inputs, new Interpreter(before)).map(([name, value]) => `    ${name} = ${value}`);
      shown = new Set(all);
      context.print(
        '',
        `  ${'='.repeat(17)} State ${'='.repeat(17)}`,
        ...(through ? [...lines, '', '  This state is reachable through:', number, ...through] : [number, ...lines]),
        '',
      );
    }
    let answer = '0';
    if (choices.length === 1) yield "\nThere's only one available state. Press Return to Proceed.";
    else
      do answer = (yield `\nChoose a state from the above (0-${choices.length - 1}): `).trim();
      while (!/^\d+$/.test(answer) || Number(answer) >= choices.length);
    context.print('', `Chosen state is: ${Number(answer)}`);
    return choices[Number(answer)];
  }
}

const randomOf = (options: Options): (() => number) =>
  seededRandom(options.has('S') ? wholeNumber(options.get('S') as string, 'The seed') : Math.random());

export function startSimulation(context: Context, states: State[]): StoredTrace {
  const trace: StoredTrace = { description: 'Simulation Trace', type: 'Simulation', states, loopStart: null };
  context.loaded.traces.push(trace);
  context.loaded.simulation = trace;
  context.host.showSimulation?.(context.plainTrace(states, null));
  return trace;
}

function simulationOf({ loaded }: Context): { trace: StoredTrace; label: string } {
  const { simulation: trace, traces } = loaded;
  if (!trace) throw new CommandError('No current state is set. Use the "pick_state" command.');
  return { trace, label: `${traces.indexOf(trace) + 1}.${trace.states.length}` };
}

function* pickState(context: Context, options: Options): Dialogue {
  const choices = new Choices(context, undefined, () => context.loaded.truthOf(options.get('c')));
  const choice = yield* choices.choose(options, randomOf(options));
  if (!choice) throw new CommandError(`No initial state ${options.has('c') ? 'meets the constraint' : 'exists'}.`);
  const trace = startSimulation(context, [choice.state]);
  if (options.has('v')) context.printTrace(trace, 'verbose');
}

function* simulate(context: Context, options: Options): Dialogue {
  const { loaded } = context;
  const { trace, label } = simulationOf(context);
  const { states } = trace;
  const steps = context.numberIn('default_simulation_steps', options.get('k') ?? options.operands[0]);
  const { bdd, encoding } = loaded.whole.machine;
  // -c is about the new state and the inputs, and -t about the step.
  const conditionOf = (): Bdd =>
    options.has('c') || options.has('t')
      ? bdd.and(encoding.primed(loaded.truthOf(options.get('c'))), loaded.truthOf(options.get('t')))
      : TRUE;
  const random = randomOf(options);
  for (let step = 1; step <= steps; step++) {
    const choices = new Choices(context, states[states.length - 1], conditionOf);
    if (step === 1 && !choices.isEmpty) context.print(`********  Simulation Starting From State ${label}   ********`);
    const choice = yield* choices.choose(options, random);
    if (!choice) {
      context.warn(`No future state exists. Simulation stopped at step ${step}.`);
      break;
    }
    states.splice(-1, 1, choice.before as State, choice.state);
  }
  context.host.showSimulation?.(context.plainTrace(states, null));
  if (options.has('p') || options.has('v')) context.printTrace(trace, options.has('v') ? 'verbose' : 'changes');
}

export const SIMULATION_COMMANDS: Record<string, ShellCommand> = {
  pick_state: {
    letters: 'vriac:S:',
    usage: '[-r | -i [-a]] [-c "CONDITION"] [-v] [-S SEED]',
    purpose: 'Starts a simulation in an initial state: the first, a random one, or one that you choose.',
    run: pickState,
  },
  simulate: {
    letters: 'pvriac:t:k:S:',
    usage: '[-k STEPS] [-r | -i [-a]] [-c "CONDITION" | -t "STEP"] [-p | -v] [-S SEED]',
    purpose: 'Goes on from the current state. -p prints the changes, and -v all values.',
    run: simulate,
  },
  goto_state: {
    letters: '',
    usage: 'TRACE.STATE',
    purpose: 'Starts a simulation that is a trace as far as one of its states.',
    run(context, { operands: [label = ''] }) {
      const { loaded } = context;
      const [number, place] = (/^(\d+)\.(-?\d+)$/.exec(label) ?? []).slice(1).map(Number);
      const states = loaded.traces[number - 1]?.states ?? [];
      const length = place < 0 ? states.length + 1 + place : place;
      if (!states[length - 1]) throw new CommandError(`There is no state "${label}". Name one as in 1.2.`);
      startSimulation(context, states.slice(0, length));
      context.print(
        'The current state for new trace is:',
        `-> State ${simulationOf(context).label} <-`,
        ...stateLines(loaded, states[length - 1], '    ', false),
      );
    },
  },
  print_current_state: {
    letters: 'v',
    usage: '[-v]',
    purpose: 'Names the current state. -v prints its values.',
    run(context, options) {
      const { trace, label } = simulationOf(context);
      context.print(
        `Current state is ${label}`,
        ...(options.has('v') ? stateLines(context.loaded, trace.states[trace.states.length - 1], '', false) : []),
      );
    },
  },
};
