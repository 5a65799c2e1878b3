import { foldUp } from '../../model/recursion';
import type { Syntax } from './syntax';

export function isParenthesized({ span, outerSpan }: Syntax): boolean {
  return outerSpan.start < span.start;
}

function printTemporal({ text, bounds }: Syntax, [left, right]: readonly string[]): string {
  const steps = bounds && `${bounds.from}..${bounds.to}`;
  if (text.length === 3) return `${text} [ ${left}, ${right} ]`;
  if (text.length === 2 && right) return `${text[0]} [ ${left} ${steps ? `BU ${steps}` : 'U'} ${right} ]`;
  if (text.length === 2) return `${steps ? `${text[0]}B${text[1]} ${steps}` : text} ${left}`;
  const operator = bounds ? `${text} [${bounds.from}, ${bounds.to}]` : text;
  return right ? `${left} ${operator} ${right}` : `${operator} ${left}`;
}

function printNode(syntax: Syntax, parts: readonly string[]): string {
  const { text } = syntax;
  switch (syntax.kind) {
    case 'member':
      return `${parts[0]}.${text}`;
    case 'index':
    case 'slice':
      return `${parts[0]}[${parts.slice(1).join(':')}]`;
    case 'unary':
      // Two minus signs together would start a comment.
      return `${text}${parts[0].startsWith('-') ? ' ' : ''}${parts[0]}`;
    case 'binary':
      return parts.join(` ${text} `);
    case 'conditional':
      return `${parts[0]} ? ${parts[1]} : ${parts[2]}`;
    case 'case':
      return `case ${parts.map((part, i) => (i % 2 === 0 ? `${part} : ` : `${part}; `)).join('')}esac`;
    case 'set':
      return `{${parts.join(', ')}}`;
    case 'array':
      return `[${parts.join(', ')}]`;
    case 'call':
      return `${text}(${parts.join(', ')})`;
    case 'apply':
      return `${parts[0]}(${parts.slice(1).join(', ')})`;
    case 'quantifier':
      return `${text} ${parts[0]} in ${parts[1]}..${parts[2]} : ${parts[3]}`;
    case 'fixpoint':
      return `${text} ${parts[0]} . ${parts[1]}`;
    case 'temporal':
      return printTemporal(syntax, parts);
    default:
      return text;
  }
}

/** On one line, with the parentheses that were written. */
export function printSyntax(root: Syntax): string {
  return foldUp(root, new Map<Syntax, string>(), (syntax, parts) =>
    isParenthesized(syntax) ? `(${printNode(syntax, parts)})` : printNode(syntax, parts),
  );
}
