// Changes only the places in the text that a change of the drawing concerns, so that all else stays as typed.
import { RESERVED } from '../../languages/smv/keywords';
import { type Edit, insertion, type Span } from '../../model/problem';
import { applyEdits } from '../../model/spans';
import type { Drawing, DrawingText, DrawnState, Listing } from './read';

export const NEW_DRAWING = `-- A Kripke structure. Edit it here, or in the Draw tab.
MODULE main
VAR state : {s0};
DEFINE
  p := FALSE;
INIT state in {s0}
TRANS case
  state = s0 : FALSE;  -- at 100, 100
esac

CTLSPEC EF p
`;

/** Words that NuSMV reserves beyond those of our own reader. */
const ALSO_RESERVED = new Set(
  'integer real Integer Real floor typeof READ WRITE CONSTARRAY CONSTRAINT PRED PREDICATES MIRROR SIMPWFF NEXTWFF CTLWFF LTLWFF COMPWFF COMPID main'.split(
    ' ',
  ),
);

function membership(subject: string, states: readonly string[]): string {
  return states.length === 0 ? 'FALSE' : `${subject} in {${states.join(', ')}}`;
}

function sameMembers(left: readonly string[], right: readonly string[]): boolean {
  return left.length === right.length && left.every((name) => right.includes(name));
}

class Writer {
  readonly edits: Edit[] = [];

  constructor(private readonly source: string) {}

  /** The comments within the span follow the new text. */
  replace(span: Span, text: string): void {
    const comments = this.source.slice(span.start, span.end).match(/\/--[\s\S]*?--\/|--.*/g) ?? [];
    this.edits.push({ span, text: text + comments.map((comment) => `  ${comment}\n  `).join('') });
  }

  /** A listing written as TRUE would take in new states unasked. */
  relist(old: Listing, subject: string, states: readonly string[], hasNewStates: boolean): void {
    const isOpen = hasNewStates && this.source.slice(old.span.start, old.span.end).includes('TRUE');
    if (isOpen || !sameMembers(old.states, states)) this.replace(old.span, membership(subject, states));
  }

  /** With its position comment, and with its line if that leaves nothing on it. */
  remove({ start, end }: Span): void {
    const before = /(?<=\n)[ \t]*$/.exec(this.source.slice(Math.max(0, start - 80), start))?.[0];
    const [after, lineEnd] = /^(?:[ \t]*-- at -?\d+, *-?\d+(?=[ \t]*\n))?([ \t]*\n)?/.exec(
      this.source.slice(end),
    ) as string[];
    const isWholeLine = before !== undefined && lineEnd !== undefined;
    const span = isWholeLine
      ? { start: start - before.length, end: end + after.length }
      : { start, end: end + after.length - (lineEnd?.length ?? 0) };
    this.edits.push({ span, text: '' });
  }

  /** Whole lines, before the token at `offset`. */
  insertLines(offset: number, lines: readonly string[]): void {
    if (lines.length === 0) return;
    const lineStart = this.source.lastIndexOf('\n', offset - 1) + 1;
    const startsLine = this.source.slice(lineStart, offset).trim() === '';
    this.edits.push(insertion(startsLine ? lineStart : offset, `${startsLine ? '' : '\n'}${lines.join('\n')}\n`));
  }
}

function writeLabels(writer: Writer, old: DrawingText, { variable, labels, states }: Drawing, grows: boolean): void {
  const members = (label: string): string[] =>
    states.flatMap((state) => (state.labels.includes(label) ? state.name : []));
  for (const [label, listing] of old.labels) {
    if (labels.includes(label)) writer.relist(listing, variable, members(label), grows);
    else writer.remove(listing.declaration);
  }
  const added = labels.flatMap((label) =>
    old.labels.has(label) ? [] : `  ${label} := ${membership(variable, members(label))};`,
  );
  const section = old.tokens.findLast(
    ({ start, text }) =>
      start < old.constraints &&
      /^(DEFINE|[A-Z]*VAR|MODULE|[A-Z]*SPEC|FAIRNESS|JUSTICE|COMPASSION|COMPUTE|CONSTANTS)$/.test(text),
  );
  writer.insertLines(old.constraints, added.length > 0 && section?.text !== 'DEFINE' ? ['DEFINE', ...added] : added);
}

function writeBranches(
  writer: Writer,
  source: string,
  old: DrawingText,
  { variable, states }: Drawing,
  grows: boolean,
): void {
  const next = `next(${variable})`;
  const placeOf = ({ x, y }: DrawnState): string => `${Math.round(x)}, ${Math.round(y)}`;
  for (const { state: name, span, successors, place } of old.branches) {
    const state = states.find((one) => one.name === name);
    if (!state) {
      writer.remove(span);
      continue;
    }
    writer.relist(successors, next, state.successors, grows);
    const endsLine = /^[ \t]*(--|\n|$)/.test(source.slice(span.end));
    writer.edits.push(
      place
        ? { span: place, text: placeOf(state) }
        : insertion(span.end, `  -- at ${placeOf(state)}${endsLine ? '' : '\n'}`),
    );
  }
  const added = states.filter(({ name }) => !old.branches.some(({ state }) => state === name));
  writer.insertLines(
    old.afterBranches,
    added.map(
      (state) => `  ${variable} = ${state.name} : ${membership(next, state.successors)};  -- at ${placeOf(state)}`,
    ),
  );
}

/** `old` is what was read from `source`. The drawing has at least one state. */
export function writeDrawing(source: string, old: DrawingText, drawing: Drawing): string {
  const writer = new Writer(source);
  const { variable, states } = drawing;
  const names = states.map(({ name }) => name);
  const differs = !sameMembers(
    names,
    old.drawing.states.map(({ name }) => name),
  );
  if (differs) writer.replace(old.enumeration, `{${names.join(', ')}}`);
  writeLabels(writer, old, drawing, differs);
  const initial = states.flatMap((state) => (state.initial ? state.name : []));
  if (old.initial) writer.relist(old.initial, variable, initial, differs);
  else if (initial.length < names.length)
    writer.insertLines(old.constraints, [`INIT ${membership(variable, initial)}`]);
  writeBranches(writer, source, old, drawing, differs);
  return applyEdits(source, writer.edits);
}

/** Why a state or a label cannot be given this name, if it cannot. */
export function objectionTo(name: string, { tokens, drawing }: DrawingText): string | undefined {
  if (!/^[A-Za-z_]\w*$/.test(name)) return 'A name is made of letters, digits and _, and starts with a letter.';
  if (RESERVED.has(name) || ALSO_RESERVED.has(name)) return `"${name}" is a reserved word of SMV.`;
  const isDefined = tokens.some(({ text }, at) => text === name && tokens[at + 1].text === ':=');
  if (isDefined || name === drawing.variable || drawing.states.some((state) => state.name === name))
    return `"${name}" is in use.`;
  return undefined;
}

/** Renames a state or a label everywhere, in the properties too. */
export function rename(source: string, { tokens }: DrawingText, from: string, to: string): string {
  return applyEdits(
    source,
    tokens.flatMap((token) => (token.kind === 'name' && token.text === from ? { span: token, text: to } : [])),
  );
}
