// Register correspondence (van Eijk), by structure alone: assume that all latches keep their initial values, and part
// those whose next values do not bear that out, until none is left to part.
import { type Expression, USES_NEXT } from './expression';
import type { Constraint, Model } from './model';
import { foldUp } from './recursion';
import type { Variable } from './variable';

/** Gates visited in all rounds. Past this nothing is claimed. */
const MOST_VISITS = 600_000;
const LITERAL_RANGE = 2 ** 26;

/** In every reachable state a latch equals `twin`, or FALSE if there is none, unless `inverted`. */
export interface Correspondence {
  readonly twin?: Variable;
  readonly inverted: boolean;
}

/** Twice a node's number, plus 1 for its complement. Node 0 is FALSE. */
type Literal = number;

/** An and-inverter graph in which equal gates are one. */
class Graph {
  /** Three entries a gate: its literal and its two operands. */
  readonly gates: Literal[] = [];
  private readonly known = new Map<number, Literal>();

  constructor(public end: Literal = 2) {}

  input(): Literal {
    this.end += 2;
    return this.end - 2;
  }

  and(a: Literal, b: Literal): Literal {
    if (a > b) return this.and(b, a);
    if (a === 0 || (a ^ b) === 1) return 0;
    if (a === 1 || a === b) return b;
    const key = a * LITERAL_RANGE + b;
    if (!this.known.has(key)) {
      this.gates.push(this.end, a, b);
      this.known.set(key, this.input());
    }
    return this.known.get(key) as Literal;
  }

  choose(condition: Literal, yes: Literal, no: Literal): Literal {
    return yes === no ? yes : this.and(this.and(condition, yes) ^ 1, this.and(condition ^ 1, no) ^ 1) ^ 1;
  }
}

function isGate({ operator, type, isSet }: Expression): boolean {
  return type.kind === 'boolean' && !isSet && ['not', 'and', 'or', 'xor', 'case'].includes(operator);
}

/** Whatever is no gate, such as a comparison, counts as an input. */
function translate(graph: Graph, node: Expression, operands: Literal[], inputs: Map<Variable, Literal>): Literal {
  if (node.operator === 'constant') return node.value ? 1 : 0;
  if (node.operator === 'variable') return inputs.get(node.variable) as Literal;
  if (!isGate(node)) return graph.input();
  if (node.operator === 'not') return operands[0] ^ 1;
  if (node.operator === 'and') return operands.reduce((a, b) => graph.and(a, b));
  if (node.operator === 'or') return operands.reduce((a, b) => graph.and(a ^ 1, b ^ 1) ^ 1);
  if (node.operator === 'xor') return operands.reduce((a, b) => graph.choose(a, b ^ 1, b));
  // A case is exhaustive, so its last condition holds where no other does.
  return operands.reduceRight((no, yes, i) => (i % 2 === 1 ? graph.choose(operands[i - 1], yes, no) : no));
}

function valuesAssigned(constraints: readonly Constraint[]): Map<Variable, Expression> {
  return new Map(
    constraints.flatMap(({ expression }) =>
      expression.operator === 'assign' ? [[expression.variable, expression.operands[1]] as const] : [],
    ),
  );
}

/** The Boolean state variables that are constant, or that follow another. The model must have no error of meaning. */
export function correspondences(model: Model): Map<Variable, Correspondence> {
  const [initial, updates] = [valuesAssigned(model.initial), valuesAssigned(model.transitions)];
  const circuit = new Graph();
  const inputs = new Map(model.variables.map((variable) => [variable, circuit.input()]));
  const translated = new Map<Expression, Literal>();
  const latches = [...updates].flatMap(([variable, update]) => {
    const start = initial.get(variable);
    if (variable.type.kind !== 'boolean' || start?.operator !== 'constant') return [];
    if (update.isSet || update.uses & USES_NEXT) return [];
    const next = foldUp(
      update,
      translated,
      (node, operands) => translate(circuit, node, operands, inputs),
      (node) => (isGate(node) ? node.operands : []),
    );
    // A latch that starts TRUE is read inverted, so that all start alike.
    return [{ variable, own: inputs.get(variable) as Literal, next, phase: start.value ? 1 : 0 }];
  });

  /** For each latch, the first latch of its class, or -1 in the class of the constants. */
  let leaders = latches.map(() => -1);
  const values = Int32Array.from({ length: circuit.end }, (_, literal) => literal);
  const define = (literal: Literal, value: Literal): void => {
    values[literal] = value;
    values[literal ^ 1] = value ^ 1;
  };
  const { gates } = circuit;
  for (let visits = 0; visits < MOST_VISITS; visits += latches.length + gates.length / 3) {
    for (const [i, { own, phase }] of latches.entries()) {
      const leader = latches[leaders[i]];
      define(own, (leader ? leader.own ^ leader.phase : 0) ^ phase);
    }
    const assumed = new Graph(circuit.end);
    for (let at = 0; at < gates.length; at += 3)
      define(gates[at], assumed.and(values[gates[at + 1]], values[gates[at + 2]]));
    const classes = new Map([[-LITERAL_RANGE, -1]]);
    const before = leaders;
    leaders = latches.map(({ next, phase }, i) => {
      const key = before[i] * LITERAL_RANGE + (values[next] ^ phase);
      if (!classes.has(key)) classes.set(key, i);
      return classes.get(key) as number;
    });
    if (leaders.some((leader, i) => leader !== before[i])) continue;
    return new Map(
      latches.flatMap(({ variable, phase }, i) => {
        const leader = latches[leaders[i]];
        return leaders[i] === i
          ? []
          : [[variable, { twin: leader?.variable, inverted: phase !== (leader?.phase ?? 0) }]];
      }),
    );
  }
  return new Map();
}
