import { type Expression, originOf, USES_INPUT, USES_NEXT } from '../../model/expression';
import { ProblemError, type Span } from '../../model/problem';

export const STATE_ONLY = USES_INPUT | USES_NEXT;
export const SELECTOR_NAME = '_process_selector_';

/** Refuses an expression that has one of the `forbidden` uses. `span` is its place, and `place` names that. */
export function checkPlacement(expression: Expression, forbidden: number, place: string, span: Span): Expression {
  const offence = expression.uses & forbidden;
  if (offence === 0) return expression;
  const origin = originOf(expression, offence & USES_NEXT || USES_INPUT);
  const within = span.start <= origin.span.start && origin.span.end <= span.end;
  const details = within ? {} : { related: [{ span: origin.span, message: 'It comes in here.' }] };
  const at = within ? origin.span : span;
  if (origin.operator !== 'variable')
    throw new ProblemError(
      'misplaced-next',
      `next() cannot be used in ${place}. ${/CTL/.test(place) ? 'Use AX or EX, or make it an LTLSPEC.' : 'What speaks of the next state belongs in TRANS or in next(x) := …'}`,
      at,
      details,
    );
  const input = origin.variable.name === SELECTOR_NAME ? '"running"' : `The input ${origin.variable.name}`;
  throw new ProblemError(
    'misplaced-input',
    `${input} belongs to a step and not to a state, so it cannot be used in ${place}.${input.startsWith('The') ? ' Declare it under VAR instead.' : ' Use LTL.'}`,
    at,
    details,
  );
}
