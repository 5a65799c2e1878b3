// A text that does not parse is searched for the habits of other languages. Each is reported once, in its own words and
// with its fix, and the text is parsed again as if mended, so that one mistake gives one error.
import { checkpoint } from '../../../model/limits';
import type { Edit, Problem, Span } from '../../../model/problem';
import { untilHopeless } from '../../hopeless';
import { ProblemList } from '../../problem-list';
import { foreignDialect } from '../dialects';
import { SECTIONS } from '../keywords';
import { type Token, tokenize } from '../lexer';
import { foreignComment } from './comments';
import { assertion, foreignBranch, ifThenElse, loopOrSwitch, missingCase, missingEsac } from './control';
import {
  assignmentInConstraint,
  foreignAssignment,
  foreignDeclaration,
  foreignType,
  initializer,
  reservedName,
  typedParameter,
} from './declarations';
import { absentOperator, foreignOperator, primedName, quotedConstant, trailingComma } from './operators';
import { type Mistake, Reading, type Rule } from './reading';
import { capitalKeyword, colonAfterSection, missingModule, missingSection, misspeltSection } from './sections';
import { foreignTemporal, joinedOperators, otherBounds, otherUntil, pathQuantifier } from './temporal';

/** Where two could apply, the earlier does. */
const RULES: readonly Rule[] = [
  ...[missingModule, missingEsac, capitalKeyword, misspeltSection, colonAfterSection, reservedName, missingSection],
  ...[typedParameter, foreignDeclaration, foreignType, initializer, foreignAssignment, assignmentInConstraint],
  ...[missingCase, foreignBranch, ifThenElse, loopOrSwitch, assertion],
  ...[pathQuantifier, foreignTemporal, joinedOperators, otherUntil, otherBounds],
  ...[quotedConstant, primedName, absentOperator, foreignOperator, trailingComma],
];
/** A longer text was generated, or is no model. */
const MOST_TOKENS = 50_000;
const MOST_MISTAKES = 1000;

/** A text, the offset at which it starts, and the section that its beginning is in. */
export interface Passage {
  readonly text: string;
  readonly base: number;
  readonly section: string;
}

const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

function withoutComments(tokens: readonly Token[], { text, base }: Passage, found: Mistake[]): Token[] {
  const reading = new Reading(tokens, text, base);
  let resume = 0;
  return tokens.filter(({ kind, start }, at) => {
    // The tokens of an included file lie past the text.
    if (kind === 'end' || start > base + text.length) return true;
    const comment = start >= resume && found.length < MOST_MISTAKES && foreignComment(at, reading);
    if (comment) resume = found[found.push(comment) - 1].resume as number;
    return start >= resume;
  });
}

function search(tokens: readonly Token[], { text, base, section }: Passage): Mistake[] {
  const reading = new Reading(tokens, text, base);
  reading.section = section;
  const found: Mistake[] = [];
  const edits: Edit[] = [];
  for (let at = 0; at < tokens.length && found.length < MOST_MISTAKES; ) {
    checkpoint();
    const token = tokens[at];
    let mistake: Mistake | undefined;
    if (token.start <= base + text.length && !edits.some(({ span }) => overlap(span, token)))
      for (const rule of RULES) mistake ??= rule(at, reading);
    if (mistake) {
      found.push(mistake);
      edits.push(...(mistake.fix?.edits ?? []));
      const resume = mistake.resume ?? mistake.span.end;
      if (token.kind === 'end') break;
      while (tokens[at].kind !== 'end' && tokens[at].start < resume) at++;
      if (!mistake.fix) reading.cases = 0;
      continue;
    }
    if (SECTIONS.has(token.text)) [reading.section, reading.keyword, reading.cases] = [token.text, token, 0];
    reading.cases += token.text === 'case' ? 1 : token.text === 'esac' && reading.cases > 0 ? -1 : 0;
    at++;
  }
  return found;
}

/** Without those that repeat or overlap an earlier one. Insertions at one place keep their order. */
function editsOf(mistakes: readonly Mistake[]): Edit[] {
  const edits = mistakes
    .flatMap(({ fix }) => fix?.edits ?? [])
    .map(({ span: { start, end }, text }) => ({ span: { start, end }, text }))
    .sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);
  let end = 0;
  return edits.filter(({ span }) => {
    if (span.start < end) return false;
    end = span.end;
    return true;
  });
}

/** The new tokens have the places of what they replace. */
function mended(tokens: readonly Token[], edits: readonly Edit[]): Token[] {
  const pending = edits.toReversed();
  const result: Token[] = [];
  let end = 0;
  for (const token of tokens) {
    while (pending.length > 0 && (pending[pending.length - 1].span.start < token.end || token.kind === 'end')) {
      const { span, text } = pending.pop() as Edit;
      for (const added of tokenize(text).slice(0, -1)) result.push({ ...added, ...span, spaced: true });
      end = span.end;
    }
    if (token.start >= end || token.kind === 'end') result.push(token);
  }
  return result;
}

function problemOf(alike: readonly Mistake[]): Problem {
  const [{ code = 'syntax', message, span, fix }, ...others] = alike;
  const related = others.slice(0, 20).map((other) => ({ span: other.span, message: 'The same here.' }));
  const title =
    others.length > 0
      ? `${fix?.title}, and likewise in ${others.length} more ${others.length > 1 ? 'places' : 'place'}`
      : fix?.title;
  return {
    severity: 'error',
    code,
    message,
    span,
    ...(related.length > 0 && { related }),
    ...(fix && { fixes: [{ title: title as string, edits: editsOf(alike) }] }),
  };
}

function errorsOf<Parsed>(tokens: readonly Token[], parse: Parse<Parsed>): [Parsed | undefined, ProblemList] {
  const found = new ProblemList();
  return [untilHopeless(found, (list) => parse(tokens, list)), found];
}

type Parse<Parsed> = (tokens: readonly Token[], problems: ProblemList) => Parsed;

function explain(tokens: readonly Token[], passage: Passage, parse: Parse<unknown>): Problem[] | undefined {
  const comments: Mistake[] = [];
  const code = withoutComments(tokens, passage, comments);
  const dialect = passage.section === '' ? foreignDialect(code) : undefined;
  if (dialect) return [dialect];
  if (tokens.length > MOST_TOKENS) return undefined;
  const mistakes = search(code, passage);
  const groups = new Map<string, Mistake[]>();
  for (const mistake of [...comments, ...mistakes])
    if (!groups.get(mistake.message)?.push(mistake)) groups.set(mistake.message, [mistake]);
  if (groups.size === 0) return undefined;
  const edits = editsOf(mistakes);
  const isExplained = ({ span }: Problem): boolean =>
    edits.some((edit) => edit.span.start === span.start && edit.span.end === span.end) ||
    [...comments, ...mistakes].some(
      ({ fix, span: own, resume = 0 }) => !fix && own.start <= span.end + 1 && span.start <= resume,
    );
  const rest = errorsOf(mended(code, edits), parse)[1].all.filter(
    (problem) => problem.severity === 'error' && !isExplained(problem),
  );
  return [...[...groups.values()].map(problemOf), ...rest].sort((a, b) => a.span.start - b.span.start);
}

/** Parses the tokens of a passage. The result is of no use if there are errors. */
export function parseOrExplain<Parsed>(
  tokens: readonly Token[],
  passage: Passage,
  problems: ProblemList,
  parse: Parse<Parsed>,
): Parsed | undefined {
  const [parsed, found] = errorsOf(tokens, parse);
  for (const problem of (found.hasErrors && explain(tokens, passage, parse)) || found.all) problems.add(problem);
  return parsed;
}
