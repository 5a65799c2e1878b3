import { ProblemError, type Span } from '../../model/problem';
import { closest } from '../spelling';
import { qualify, type SymbolTable } from './symbols';

const MOST_CANDIDATES = 5000;

function* namesIn(path: string, symbols: SymbolTable): Generator<string> {
  const prefix = qualify(path, '');
  let seen = 0;
  for (const name of symbols.entities.keys()) {
    if (++seen > MOST_CANDIDATES) return;
    if (name.startsWith(prefix)) yield name.slice(prefix.length);
  }
}

/** The error for `name`, written at `span` and looked up in the instance `path`, with the likeliest mend. */
export function undefinedName(name: string, span: Span, path: string, symbols: SymbolTable): ProblemError {
  const known = (part: string): boolean => /^\d+$/.test(part) || symbols.entities.has(qualify(path, part));
  const error = (advice: string, text?: string): ProblemError => {
    const fixes = text ? [{ title: `Change to ${text}`, edits: [{ span, text }] }] : undefined;
    return new ProblemError('undefined-name', `"${qualify(path, name)}" is not declared.${advice}`, span, { fixes });
  };
  const parts = name.split('-');
  if (parts.length > 1 && parts.every(known)) {
    const spaced = parts.join(' - ');
    return error(` A "-" without spaces is part of a name. Did you mean ${spaced}?`, spaced);
  }
  if (name.includes('--')) return error(' A comment needs a space before its "--".', name.replace('--', ' --'));
  if (name.endsWith('-') && symbols.entities.get(qualify(path, name.slice(0, -1)))?.kind === 'instance')
    return error(` An instance’s member is reached by a dot, as in ${name.slice(0, -1)}.x, and not by "->".`);
  if (name.endsWith('-'))
    return error(' A "-" is part of the name that it touches. Put a space before it.', `${name.slice(0, -1)} -`);
  if (name === 'running') return error(' Only an instance declared with "process" has it.');
  if (/^(default|else|otherwise|others?)$/i.test(name))
    return error(' The last branch of a case has the condition TRUE.', 'TRUE');
  const [, operators, operand] = /^((?:[AE]?[XFG])+?)([^AEXFG].*)$/.exec(name) ?? [];
  if (operand && known(operand)) {
    const apart = `${operators.replace(/[XFG]/g, '$& ')}${operand}`;
    return error(` A temporal operator needs a space after it. Did you mean ${apart}?`, apart);
  }
  if (path !== '' && symbols.entities.has(name))
    return error(` A module sees only its own names. Pass ${name} to it as a parameter.`);
  const names = [...namesIn(path, symbols)];
  const element = names.find((each) => each.startsWith(`${name}[`));
  if (element)
    return error(
      ` ${element} : … declares that one element. An array is declared as in ${name} : array 0..2 of boolean;`,
    );
  const guess =
    closest(name, [...names, ...symbols.constants.keys(), 'TRUE', 'FALSE']) ??
    names.find((each) => each.endsWith(`.${name}`));
  return guess
    ? error(` Did you mean "${guess}"?`, guess)
    : error(' Declare it under VAR or DEFINE, or list it among a variable’s values.');
}
