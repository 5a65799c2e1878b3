// Relatives of SMV that we do not read. Naming one helps more than the syntax errors that it would cause.
import type { Problem } from '../../model/problem';
import type { Token } from './lexer';

const CADENCE_STATEMENTS = new Set(['typedef', 'scalarset', 'ordset', 'layer', 'prove', 'using', 'assume']);
const NUXMV_SECTIONS = new Set(['URGENT', 'PARSYNTH', 'ITYPE']);
const LONGEST_HEADING = 400;

/** Whether a module's heading, whose name is at `at`, is followed by a brace. */
function opensBlock(tokens: readonly Token[], at: number): boolean {
  if (tokens[at + 1]?.text !== '(') return tokens[at + 1]?.text === '{';
  const close = tokens.slice(at, at + LONGEST_HEADING).findIndex(({ text }) => text === ')');
  return close >= 0 && tokens[at + close + 1].text === '{';
}

function cadenceConstruct(tokens: readonly Token[], at: number): string | undefined {
  const [before, { text }, after] = [tokens[at - 1]?.text, tokens[at], tokens[at + 1]];
  if (text === 'module' || text === 'MODULE') return opensBlock(tokens, at + 1) ? 'A module in braces' : undefined;
  const startsStatement = before === undefined || before === ';' || before === '}';
  if (
    text === 'assert' &&
    (before === ':' || (startsStatement && after.text !== '(')) &&
    ![';', ':', ':='].includes(after.text)
  )
    return '"assert"';
  if (!startsStatement) return undefined;
  if (CADENCE_STATEMENTS.has(text) && after.kind === 'name') return `"${text}"`;
  if ((text === 'forall' || text === 'for') && after.text === '(') return `"${text}"`;
  return text === 'default' && after.text === '{' ? '"default"' : undefined;
}

/** For tokens that do not parse: the first sign that they are in another dialect. */
export function foreignDialect(tokens: readonly Token[]): Problem | undefined {
  for (let at = 0; at < tokens.length - 1; at++) {
    const { kind, text, start, end } = tokens[at];
    if (kind === 'symbol') continue;
    const refusal = (message: string): Problem => ({
      severity: 'error',
      code: 'unsupported-dialect',
      message,
      span: { start, end },
    });
    const construct = cadenceConstruct(tokens, at);
    if (construct)
      return refusal(
        `${construct} is the syntax of Cadence SMV, which is not supported. Rewrite it as NuSMV has it: MODULE, VAR and ASSIGN sections, without braces.`,
      );
    if (text === '@TIME_DOMAIN')
      return refusal(
        "@TIME_DOMAIN belongs to nuXmv's timed models, which are not supported. Count time in steps, with a variable such as t : 0..60.",
      );
    if (text === 'proctype')
      return refusal(
        'This is Promela, the language of Spin. In SMV each process is a MODULE, with a variable for its place.',
      );
    if (text === 'EXTENDS' || (text === 'Spec' && tokens[at + 1].text === '=' && tokens[at + 2]?.text === '='))
      return refusal(
        'This is TLA⁺. In SMV the variables get finite types under VAR, Init becomes INIT, and Next becomes TRANS.',
      );
    if (NUXMV_SECTIONS.has(text) && tokens[at + 1].kind !== 'symbol')
      return refusal(`nuXmv's ${text} section is not supported. Remove it.`);
  }
  return undefined;
}
