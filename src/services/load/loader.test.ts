import { expect, test } from 'vitest';
import { Loader } from './loader';

function load(source) {
  const loader = new Loader(source, {});
  const symbolic = loader.encode(loader.read().model);
  return { symbolic, codes: loader.problems.all.map(({ code }) => code) };
}

/** Too many bits for trials of orders, so that the model is encoded only if the declared order does not do. */
const large = (rest) => `MODULE main VAR many : array 1..1600 of boolean; n : 0..3; ${rest}`;
const WORDS = 'a : unsigned word[24]; b : unsigned word[24];';

test('a large model with easy cases is found faultless without an order of its own', () => {
  const { symbolic, codes } = load(large('ASSIGN next(n) := case n < 3 : n + 1; n = 3 : 0; esac;'));
  expect([symbolic.isEncoded, codes]).toEqual([false, []]);
});

test('one whose cases need interleaved bits gets its order', () => {
  const { symbolic, codes } = load(large(`${WORDS} ASSIGN next(n) := case a < b : 1; a >= b : 0; esac;`));
  expect([symbolic.isEncoded, codes]).toEqual([true, []]);
});

test.each(['ASSIGN next(n) := case n < 3 : 0; esac;', `${WORDS} ASSIGN next(n) := case a < b : 1; a > b : 0; esac;`])(
  'the fault of %s is found',
  (rest) => expect(load(large(rest)).codes).toEqual(['case-not-exhaustive']),
);
