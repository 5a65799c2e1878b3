import type { Span } from './problem';
import { boundsOf, type Type, type Value } from './types';

export interface Variable {
  /** Its place in the model's variables. */
  readonly index: number;
  /** The full name, such as `cell.bits[2]`. */
  readonly name: string;
  /** A frozen variable keeps its initial value; an input belongs to a step and not to a state. */
  readonly role: 'state' | 'frozen' | 'input';
  readonly type: Type;
  /** Where the type was an enumeration: the only values that the variable takes. */
  readonly values?: readonly Value[];
  readonly instance: string;
  readonly span: Span;
}

export function inDomain({ type, values }: Variable, value: Value): boolean {
  if (values) return values.includes(value);
  const bounds = boundsOf(type);
  if (type.kind === 'boolean' || !bounds) return typeof value === 'boolean';
  return typeof value === 'bigint' && bounds.min <= value && value <= bounds.max;
}

/** As SMV writes it. */
export function formatDomain({ type, values }: Pick<Variable, 'type' | 'values'>): string {
  if (values) return `{${values.join(', ')}}`;
  if (type.kind === 'word') return `${type.signed ? 'signed' : 'unsigned'} word[${type.width}]`;
  return type.kind === 'integer' ? `${type.min}..${type.max}` : 'boolean';
}
