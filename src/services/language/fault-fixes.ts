// Fixes for a case that is not exhaustive and for a value out of range. Whether one helps depends on the whole model:
// a wider range may break another case. So each is tried on the text, and offered only if no new error comes of it.

import { BddManager, MemoryLimitError } from '../../bdd';
import { errorsOfMeaning } from '../../engines/bdd/meaning/errors';
import { lastBranchFix } from '../../engines/bdd/meaning/faults';
import { Meter } from '../../engines/bdd/meter';
import { encodingOf } from '../../engines/bdd/order/order';
import { type AssignExpression, resultsOf } from '../../model/assignment';
import type { Expression } from '../../model/expression';
import { Limits } from '../../model/limits';
import type { Model } from '../../model/model';
import { expressionsOf } from '../../model/model';
import { type Edit, type Fix, insertion, LimitError, type Problem, type Span } from '../../model/problem';
import { walk } from '../../model/recursion';
import { applyEdits, encloses } from '../../model/spans';
import { boundsOf, formatValue, hull, type Value } from '../../model/types';
import { inDomain, type Variable } from '../../model/variable';
import { Document, dialectOf, type Source } from './document';
import { read } from './read';

/** For all the trials of one request, since diagnostics wait meanwhile. */
const TRIAL_SECONDS = 2;
const TRIAL_BYTES = 128 * 2 ** 20;
const MOST_CANDIDATES = 6;

/** Ways to do one thing, the best first. At most one of them is offered. */
type Alternatives = readonly Fix[];

function localName({ name, instance }: Variable): string {
  return instance ? name.slice(instance.length + 1) : name;
}

function someValue({ type, values }: Pick<Variable, 'type' | 'values'>): Value | undefined {
  if (values) return values[0];
  return type.kind === 'boolean' ? false : type.kind === 'word' ? 0n : boundsOf(type)?.min;
}

function lastBranches(node: Expression, assignments: readonly AssignExpression[]): Alternatives {
  const owner = assignments.find(({ operands }) => resultsOf(operands[1]).includes(node));
  const keeps = owner?.operands[0].operator === 'next' && encloses(owner.span, node.span);
  const written = resultsOf(node).flatMap((result) => (result.operator === 'constant' ? [result.value] : []));
  const values = node.type.kind === 'boolean' ? [false, true] : [...written, someValue(owner?.variable ?? node)];
  const texts = values.flatMap((value) => (value === undefined ? [] : [formatValue(value, node.type)]));
  return [...new Set([...(keeps ? [localName(owner.variable)] : []), ...texts])].map((text) =>
    lastBranchFix(node.span, text),
  );
}

/** The place of the last match of `pattern` in a variable's declaration. */
function declaredType(source: Source, variable: Variable, pattern: RegExp): Span | undefined {
  const dialect = dialectOf(source);
  const { declarations } = dialect ? new Document(source.text, dialect).index : { declarations: [] };
  const declaration = declarations.find(({ span }) => encloses(variable.span, span));
  if (!declaration) return undefined;
  const { span, extent } = declaration;
  const match = pattern.exec(source.text.slice(span.end, extent.end));
  return match ? { start: span.end + match.index, end: span.end + match.index + match[0].length } : undefined;
}

function widerRanges(source: Source, { variable, operands }: AssignExpression): Alternatives {
  const { type } = variable;
  // Not the bounds of an array, nor a range with a bound that is computed.
  const span = declaredType(source, variable, /(?<=(?::|\bof)\s*)-?\d+\s*\.\.\s*-?\d+(?=[ \t]*(?:[;=}\n]|--|$))/);
  if (!span || type.kind !== 'integer') return [];
  const ends = resultsOf(operands[1]).flatMap((result) => {
    const bounds = boundsOf(result.type);
    return bounds ? [bounds.min, bounds.max] : [];
  });
  const lows = new Set([type.min, ...ends.filter((end) => end < type.min)]);
  const highs = new Set([type.max, ...ends.filter((end) => end > type.max)]);
  return [...lows]
    .flatMap((low) => [...highs].map((high) => hull([low, high])))
    .sort((a, b) => Number(a.max - a.min - (b.max - b.min)))
    .slice(1)
    .map(({ min, max }) => ({
      title: `Widen ${localName(variable)} to ${min}..${max}`,
      edits: [{ span, text: `${min}..${max}` }],
    }));
}

function widerEnumerations(source: Source, { variable, operands }: AssignExpression): Alternatives {
  const span = declaredType(source, variable, /(?<=\{[^{}]*[^\s{}])(?=\s*\})/);
  const offered = resultsOf(operands[1]).flatMap((result) => {
    if (result.operator === 'constant') return [result.value];
    return result.operator === 'variable' ? (result.variable.values ?? []) : [];
  });
  const missing = [...new Set(offered.filter((value) => !inDomain(variable, value)))].join(', ');
  if (!span || !missing) return [];
  return [{ title: `Add ${missing} to the type of ${localName(variable)}`, edits: [{ span, text: `, ${missing}` }] }];
}

/** A counter that runs over cannot be mended by a wider range. It can wrap round, or stop. */
function counterFixes(text: string, { variable, operands, span }: AssignExpression): Alternatives[] {
  const { type } = variable;
  if (type.kind !== 'integer') return [];
  const { min, max } = type;
  const steps = resultsOf(operands[1]).filter(
    (result) => ['add', 'subtract', 'multiply'].includes(result.operator) && encloses(span, result.span),
  );
  const over = steps.filter((step) => (boundsOf(step.type)?.max ?? max) > max);
  const under = steps.filter((step) => (boundsOf(step.type)?.min ?? min) < min);
  const around = (what: string, parts: readonly Expression[], before: string, after: string): Alternatives => {
    if (parts.length === 0) return [];
    const { start, end } = parts[0].span;
    const edits = parts.flatMap((part) => [insertion(part.span.start, before), insertion(part.span.end, after)]);
    return [{ title: `${what}: ${before}${text.slice(start, end).replace(/\s+/g, ' ')}${after}`, edits }];
  };
  return [
    min === 0n ? around('Wrap round', over, '(', `) mod ${max + 1n}`) : [],
    around(`Stop at ${max}`, over, 'min(', `, ${max})`),
    around(`Stop at ${min}`, under, 'max(', `, ${min})`),
  ];
}

function candidates(source: Source, model: Model, { code, span }: Pick<Problem, 'code' | 'span'>): Alternatives[] {
  const nodes = [...walk(expressionsOf(model))];
  const isHere = (node: Expression): boolean => encloses(node.span, span) && encloses(span, node.span);
  const assignments = nodes.filter((node): node is AssignExpression => node.operator === 'assign');
  if (code === 'case-not-exhaustive') {
    const node = nodes.find((each) => each.operator === 'case' && isHere(each));
    return node && source.text.endsWith('esac', span.end) ? [lastBranches(node, assignments)] : [];
  }
  const assignment = assignments.find(isHere);
  if (!assignment) return [];
  const wider = [...widerRanges(source, assignment), ...widerEnumerations(source, assignment)];
  return [wider, ...counterFixes(source.text, assignment)];
}

/** Every error of a text, or undefined if they cannot be found before `deadline`. */
function errorsOf(source: Source, deadline: number): readonly Problem[] | undefined {
  if (Date.now() > deadline) return undefined;
  const { model, errors } = read(source);
  if (!model) return errors;
  try {
    const bdd = new BddManager({ maxBytes: TRIAL_BYTES, reorder: true });
    new Meter(bdd, new Limits({ timeoutSeconds: (deadline - Date.now()) / 1000 }));
    return errorsOfMeaning(() => encodingOf(bdd, model), model);
  } catch (error) {
    if (error instanceof LimitError || error instanceof MemoryLimitError) return undefined;
    throw error;
  }
}

function moved(offset: number, edits: readonly Edit[]): number {
  const earlier = edits.filter(({ span }) => span.start < offset);
  return earlier.reduce((at, { span, text }) => at + text.length - (span.end - span.start), offset);
}

export function faultFixes(source: Source, fault: Pick<Problem, 'code' | 'span'>): Fix[] {
  const deadline = Date.now() + TRIAL_SECONDS * 1000;
  const { model } = read(source);
  const before = model && errorsOf(source, deadline);
  if (!before) return [];
  const others = before.filter(({ code, span }) => code !== fault.code || span.start !== fault.span.start);
  const mends = ({ edits }: Fix): boolean =>
    errorsOf({ ...source, text: applyEdits(source.text, edits) }, deadline)?.every(({ code, span }) =>
      others.some((other) => other.code === code && moved(other.span.start, edits) === span.start),
    ) ?? false;
  return candidates(source, model, fault).flatMap((fixes) => fixes.slice(0, MOST_CANDIDATES).find(mends) ?? []);
}
