// A drawing is plain SMV: one variable that names the states, labels as DEFINEs, and a TRANS branch for each state.
import { ProblemList } from '../../languages/problem-list';
import { type Token, tokenize } from '../../languages/smv/lexer';
import { parseModules } from '../../languages/smv/parser';
import type { Declaration, Name, Syntax } from '../../languages/smv/syntax';
import type { Span } from '../../model/problem';

export const MAX_STATES = 100;
const MAX_TEXT = 200_000;
const PLACE = /(-- at )(-?\d{1,5}, *-?\d{1,5})(?!\d)/;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface DrawnState extends Point {
  readonly name: string;
  readonly initial: boolean;
  readonly labels: readonly string[];
  readonly successors: readonly string[];
}

export interface Drawing {
  readonly variable: string;
  readonly labels: readonly string[];
  readonly states: readonly DrawnState[];
}

/** An expression that lists states. */
export interface Listing {
  readonly span: Span;
  readonly states: readonly string[];
}

export interface Branch {
  readonly state: string;
  readonly span: Span;
  readonly successors: Listing;
  /** The numbers of its `-- at` comment. */
  readonly place?: Span;
}

/** A drawing, and where each of its parts stands in the text. */
export interface DrawingText {
  readonly drawing: Drawing;
  readonly tokens: readonly Token[];
  readonly enumeration: Span;
  readonly labels: ReadonlyMap<string, Listing & { readonly declaration: Span }>;
  readonly initial?: Listing;
  readonly branches: readonly Branch[];
  /** Where a new branch goes: at a branch for all other states, or at `esac`. */
  readonly afterBranches: number;
  /** The start of INIT or TRANS, whichever comes first. */
  readonly constraints: number;
}

class NoDrawing extends Error {}

/** The first spot of a grid that is clear of all states. */
export function freeSpot(taken: readonly Point[]): Point {
  for (let cell = 0; ; cell++) {
    const spot = { x: 100 + 140 * (cell % 4), y: 100 + 120 * Math.floor(cell / 4) };
    if (taken.every(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) > 75)) return spot;
  }
}

/** Reads `v in {a, b}`, `v = a | v = b`, TRUE and FALSE, with `next(v)` for `v` if so asked. */
function listing(body: Syntax, variable: string, all: readonly string[], isNext = false): Listing | undefined {
  const isSubject = ({ kind, text }: Syntax): boolean => kind === 'name' && text === variable;
  const listed = new Set<string>();
  for (const { kind, text, operands } of body.text === '|' ? body.operands : [body]) {
    if (kind === 'boolean') {
      for (const name of text === 'TRUE' ? all : []) listed.add(name);
      continue;
    }
    if (kind !== 'binary' || (text !== '=' && text !== 'in')) return undefined;
    const [left, right] = operands;
    if (!(isNext ? left.kind === 'call' && left.text === 'next' && isSubject(left.operands[0]) : isSubject(left)))
      return undefined;
    for (const member of right.kind === 'set' && text === 'in' ? right.operands : [right]) {
      if (member.kind !== 'name' || !all.includes(member.text)) return undefined;
      listed.add(member.text);
    }
  }
  return { span: body.outerSpan, states: all.filter((name) => listed.has(name)) };
}

function theVariable(declarations: readonly Declaration[]): {
  variable: string;
  enumeration: Span;
  values: readonly Name[];
} {
  const [only, ...others] = declarations.filter((declaration) => declaration.kind === 'variable');
  if (only?.type.kind !== 'enumeration' || only.role !== 'state' || others.length > 0)
    throw new NoDrawing('A drawing has a single variable, whose values name its states.');
  const { values, span } = only.type;
  if (
    values.some(({ text }) => !/^[A-Za-z_]/.test(text)) ||
    new Set(values.map(({ text }) => text)).size < values.length
  )
    throw new NoDrawing('Each state of a drawing has a name of its own.');
  if (values.length > MAX_STATES) throw new NoDrawing(`A drawing has at most ${MAX_STATES} states.`);
  return { variable: only.name.text, enumeration: span, values };
}

function read(source: string): DrawingText {
  if (source.length > MAX_TEXT) throw new NoDrawing('This text is too long for a drawing.');
  const tokens = tokenize(source);
  const problems = new ProblemList();
  const modules = parseModules(tokens, problems);
  if (problems.hasErrors || modules.length !== 1)
    throw new NoDrawing('A drawing is one SMV module, without syntax errors.');
  const { declarations } = modules[0];
  const { variable, enumeration, values } = theVariable(declarations);
  const names = values.map(({ text }) => text);
  const constraints = declarations
    .filter((one) => one.kind === 'constraint')
    .filter(({ section }) => section !== 'FAIRNESS');
  const [init, trans] = ['INIT', 'TRANS'].map((wanted) => constraints.find(({ section }) => section === wanted));
  const initial = init && listing(init.body, variable, names);
  const hasOthers = declarations.some(({ kind }) => kind === 'assignment' || kind === 'instance' || kind === 'isa');
  if (trans?.body.kind !== 'case' || hasOthers || constraints.length > (init ? 2 : 1))
    throw new NoDrawing('A drawing takes its steps from one "TRANS case", with a branch for each state.');
  if (init && !initial) throw new NoDrawing(`A drawing’s INIT lists states: ${variable} in {${names[0]}}`);

  const branches: Branch[] = [];
  const { operands, span: whole } = trans.body;
  let afterBranches = whole.end - 'esac'.length;
  for (let at = 0; at < operands.length; at += 2) {
    const condition = operands[at];
    const from = listing(condition, variable, names)?.states;
    const successors = listing(operands[at + 1], variable, names, true);
    const isDefault = condition.text === 'TRUE' && at === operands.length - 2;
    if (!successors || (!isDefault && (from?.length !== 1 || condition.text === 'TRUE')))
      throw new NoDrawing(
        `Each branch of a drawing’s TRANS reads: ${variable} = ${names[0]} : next(${variable}) in {…};`,
      );
    if (isDefault) {
      if (successors.states.length > 0)
        throw new NoDrawing('A drawing’s branch for all other states reads: TRUE : FALSE;');
      afterBranches = condition.outerSpan.start;
      continue;
    }
    const { end } = tokens.find(({ start }) => start >= successors.span.end) as Token;
    const next = operands[at + 2]?.outerSpan.start ?? whole.end;
    const comment = PLACE.exec(source.slice(end, next).split('\n')[0]);
    const start = end + (comment?.index ?? 0) + (comment?.[1].length ?? 0);
    const place = comment ? { start, end: start + comment[2].length } : undefined;
    branches.push({ state: (from as string[])[0], span: { start: condition.outerSpan.start, end }, successors, place });
  }

  const labels = new Map(
    declarations.flatMap((one) => {
      const members = one.kind === 'define' && one.target.kind === 'name' && listing(one.body, variable, names);
      if (!members) return [];
      const { end } = tokens.find(({ start }) => start >= members.span.end) as Token;
      return [[one.target.text, { ...members, declaration: { start: one.target.span.start, end } }] as const];
    }),
  );
  const own = names.map((name) => branches.find(({ state }) => state === name));
  const places = own.map((branch): Point | undefined => {
    const [x, y] = branch?.place ? source.slice(branch.place.start, branch.place.end).split(',').map(Number) : [];
    return branch?.place && { x, y };
  });
  for (const at of places.keys()) places[at] ??= freeSpot(places.filter((place) => place !== undefined));
  const states = names.map((name, at) => ({
    name,
    ...(places[at] as Point),
    initial: initial?.states.includes(name) ?? true,
    labels: [...labels].flatMap(([label, members]) => (members.states.includes(name) ? label : [])),
    successors: own[at]?.successors.states ?? [],
  }));
  return {
    drawing: { variable, labels: [...labels.keys()], states },
    tokens,
    enumeration,
    labels,
    initial,
    branches,
    afterBranches,
    constraints: (tokens.find(({ text }) => text === 'INIT' || text === 'TRANS') as Token).start,
  };
}

/** A text's drawing, or why it is none. */
export function readDrawing(source: string): DrawingText | string {
  try {
    return read(source);
  } catch (error) {
    if (error instanceof NoDrawing) return error.message;
    throw error;
  }
}
