// Macros as C has them: arguments are expanded first, and the result is read again for further macros.
import { ProblemError, type Span } from '../../../model/problem';
import { complete, descend, type Recursion } from '../../../model/recursion';
import { enforce } from '../../limits';
import { isName, type Piece, type PieceReader, spell } from './pieces';

interface Macro {
  readonly name: string;
  readonly parameters?: readonly string[];
  readonly body: readonly Piece[];
}

/** Pieces still to be read, last first. A macro marks the end of its own expansion. */
type Pending = (Piece | Macro)[];

const REST = '__VA_ARGS__';

function parametersOf(pieces: readonly Piece[], span: Span): string[] {
  const names = spell(pieces)
    .split(',')
    .map((name) => name.trim().replace(/^\.\.\.$/, REST));
  if (pieces.length === 0) return [];
  if (names.every((name) => /^[A-Za-z_][\w$]*$/.test(name)) && new Set(names).size === names.length) return names;
  throw new ProblemError('syntax', "A macro's parameters are different names, with commas between them.", span);
}

export class Macros {
  /** The first use of a macro that refers to itself. */
  selfReference?: { readonly name: string; readonly span: Span };
  private readonly defined = new Map<string, Macro>();
  private readonly withheld = new Set<Macro>();
  private readonly active = new Set<Macro>();
  private produced = 0;
  /** The use that is being expanded. */
  private span: Span = { start: 0, end: 0 };

  has(name: string): boolean {
    return this.defined.has(name) && !this.isWithheld(name);
  }

  /** From now on, the macros defined so far whose names are `reserved` serve only the bodies of other macros. */
  withhold(reserved: ReadonlySet<string>): void {
    for (const [name, macro] of this.defined) if (reserved.has(name)) this.withheld.add(macro);
  }

  undefine(name: string): void {
    this.defined.delete(name);
  }

  /** `pieces` are what follows `#define`. */
  define(pieces: readonly Piece[], span: Span): void {
    const name = pieces[0]?.text ?? '';
    if (!isName(name)) throw new ProblemError('syntax', '#define needs a name.', span);
    const isFunction = pieces[1]?.text === '(' && !pieces[1].spaced;
    const close = isFunction ? pieces.findIndex(({ text }) => text === ')') : 0;
    if (close < 0) throw new ProblemError('syntax', `The parameters of ${name} lack their ")".`, span);
    const parameters = isFunction ? parametersOf(pieces.slice(2, close), span) : undefined;
    this.defined.set(name, { name, parameters, body: pieces.slice(close + 1).map((piece) => this.shielded(piece)) });
  }

  /** Counts work towards the expansion limit. */
  charge(tokens: number, span: Span): void {
    this.produced += tokens;
    enforce('expansion', this.produced, span);
  }

  /** Expands `pieces`, which stand at `span`. A call at their end may take its arguments from `rest`. */
  expand(pieces: readonly Piece[], span: Span, rest?: PieceReader): Piece[] {
    this.span = span;
    this.active.clear();
    return complete(this.rescan(pieces.toReversed(), 0, rest));
  }

  private isWithheld(name: string): boolean {
    return this.withheld.has(this.defined.get(name) as Macro);
  }

  /** A piece of a later text, which no withheld macro may change. */
  private shielded(piece: Piece): Piece {
    return this.isWithheld(piece.text) ? { ...piece, spent: true } : piece;
  }

  private take(pending: Pending): Piece | undefined {
    for (let item = pending.pop(); item; item = pending.pop()) {
      if ('text' in item) return item;
      this.active.delete(item);
    }
    return undefined;
  }

  private *rescan(pending: Pending, depth: number, rest?: PieceReader): Recursion<Piece[]> {
    const result: Piece[] = [];
    for (let piece = this.take(pending); piece; piece = this.take(pending)) {
      const macro = piece.spent ? undefined : this.defined.get(piece.text);
      if (macro && this.active.has(macro)) {
        this.selfReference ??= { name: macro.name, span: this.span };
        result.push({ ...piece, spent: true });
      } else if (!macro || (macro.parameters && !this.acceptBracket(pending, rest))) result.push(piece);
      else {
        enforce('nesting', depth + this.active.size, this.span);
        const actuals = macro.parameters ? this.argumentsOf(macro, pending, rest) : [];
        const body = yield* this.substitute(macro, actuals, depth);
        this.active.add(macro);
        pending.push(macro);
        for (let i = body.length - 1; i >= 0; i--) pending.push(i > 0 ? body[i] : { ...body[0], spaced: piece.spaced });
      }
    }
    return result;
  }

  private acceptBracket(pending: Pending, rest?: PieceReader): boolean {
    const before = rest?.at ?? 0;
    const own = this.take(pending);
    if ((own ?? rest?.next())?.text === '(') return true;
    if (own) pending.push(own);
    else if (rest) rest.at = before;
    return false;
  }

  private argumentsOf({ name, parameters = [] }: Macro, pending: Pending, rest?: PieceReader): Piece[][] {
    const actuals: Piece[][] = [[]];
    for (let depth = 0; ; ) {
      const own = this.take(pending);
      const next = own ?? rest?.next();
      if (!next) throw new ProblemError('syntax', `The arguments of ${name} lack their ")".`, this.span);
      const piece = own ?? this.shielded(next);
      this.charge(1, this.span);
      depth += piece.text === '(' ? 1 : piece.text === ')' ? -1 : 0;
      if (depth < 0) break;
      if (piece.text === ',' && depth === 0 && parameters[actuals.length - 1] !== REST) actuals.push([]);
      else actuals[actuals.length - 1].push(piece);
    }
    const given = parameters.length === 0 && actuals.length === 1 && actuals[0].length === 0 ? 0 : actuals.length;
    if (given === parameters.length || parameters[given] === REST) return actuals;
    const message = `${name}(${parameters.join(', ')}) takes ${parameters.length}, but is given ${given}.`;
    throw new ProblemError('parameters', message, this.span);
  }

  /** The body with the arguments in place, `#x` quoted and `a ## b` joined. */
  private *substitute(
    { parameters = [], body }: Macro,
    actuals: readonly Piece[][],
    depth: number,
  ): Recursion<Piece[]> {
    const expanded: Piece[][] = [];
    const result: Piece[] = [];
    let canJoin = false;
    this.charge(1, this.span);
    for (let i = 0; i < body.length; i++) {
      if (body[i].text === '##') continue;
      const { spaced } = body[i];
      const joins = body[i - 1]?.text === '##';
      const quotes = body[i].text === '#' && parameters.includes(body[i + 1]?.text);
      const index = parameters.indexOf(body[quotes ? ++i : i].text);
      let pieces = index < 0 ? [body[i]] : (actuals[index] ?? []);
      if (quotes) pieces = [{ text: `"${spell(pieces)}"`, spaced }];
      else if (index >= 0 && !joins && body[i + 1]?.text !== '##') {
        expanded[index] ??= yield* descend(this.rescan(pieces.toReversed(), depth + 1));
        pieces = expanded[index];
      }
      for (const [k, piece] of pieces.entries()) {
        const left = k === 0 && joins && canJoin ? result.pop() : undefined;
        const text = left ? left.text + piece.text : piece.text;
        result.push(left ? { text, spaced: left.spaced } : k === 0 ? { ...piece, spaced } : piece);
        this.charge(1 + (text.length >> 5), this.span);
      }
      canJoin = pieces.length > 0 || (joins && canJoin);
    }
    return result;
  }
}
