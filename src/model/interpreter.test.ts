import { expect, test } from 'vitest';
import { modelOf } from '../engines/testing/explicit';
import { Interpreter } from './interpreter';

/** With n = -7 and w = 13 now, and n = 2 next. */
function evaluate(text) {
  const model = modelOf(`MODULE main VAR n : -8..7; w : word[4]; TRANS ${text}`);
  return new Interpreter([-7n, 13n], new Interpreter([2n, 0n])).evaluate(model.transitions[0].expression);
}

test.each([
  'n / 2 = -3 & n mod 2 = -1',
  'w + 0ud4_5 = 0ud4_2',
  'signed(w) < 0sd4_0 & toint(signed(w)) = -3',
  'w << 1 = 0ud4_10 & signed(w) >> 1 = -0sd4_2',
  'w[3:2] :: w[0:0] = 0ub3_111',
  'next(n) - n = 9',
  'n in {-7, 0} union 1..3',
  'case n > 0 : FALSE; n < 0 : TRUE; TRUE : FALSE; esac',
  'n = -7 | 1 / (n + 7) = 1',
])('%s holds', (text) => expect(evaluate(text)).toBe(true));

test.each(['1 / (n + 7) = 1', 'case n > 0 : TRUE; esac'])('%s has no value', (text) => {
  expect(evaluate(text)).toBeTypeOf('object');
});
