import type { Expression } from '../model/expression';
import type { Span } from '../model/problem';
import type { Recursion } from '../model/recursion';

/** A piece of the text, with what it means in one instance. */
export interface Occurrence {
  readonly span: Span;
  readonly instance: string;
  readonly expression: Expression;
  /** Whether it is a name, a member or an element, and not an operation. */
  readonly isName: boolean;
}

/** A DEFINE, a `def` or a gate of a netlist. */
export interface Definition {
  /** In full, such as `left.busy`. */
  readonly name: string;
  readonly instance: string;
  readonly expression: Expression;
  readonly nameSpan: Span;
  readonly span: Span;
}

/** Hears what the text means while it is read. A model keeps none of this, because only the debugger needs it. */
export interface Observer {
  noteOccurrence(occurrence: Occurrence): void;
  noteDefinition(definition: Definition): void;
}

export function isExpression(meaning: object): meaning is Expression {
  return 'operator' in meaning;
}

/** `reading`, which also tells the observer its result. */
export function* observed<Meaning extends object>(
  reading: Recursion<Meaning>,
  observer: Observer,
  { kind, span }: { readonly kind: string; readonly span: Span },
  instance: string,
): Recursion<Meaning> {
  const expression = yield* reading;
  if (isExpression(expression))
    observer.noteOccurrence({
      span,
      instance,
      expression,
      isName: kind === 'name' || kind === 'member' || kind === 'index',
    });
  return expression;
}
