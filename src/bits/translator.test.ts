import { expect, test } from 'vitest';
import { BddManager } from '../bdd';
import { shuffle } from '../bdd/testing/stress';
import { Compiler } from '../engines/bdd/compiler';
import { Encoding } from '../engines/bdd/encoding';
import { bitOrderOf } from '../engines/bdd/order/order';
import { modelOf, valuations, valuesOf } from '../engines/testing/explicit';
import { Interpreter } from '../model/interpreter';
import { Fault } from '../model/operators';
import { Random, seeds } from '../model/testing/random';
import { truthOf } from './terms';

const FAMILIES = {
  integers: 'VAR i : -3..2; j : {0, 2, 7}; m : {idle, 1, 5}; a : array 1..2 of 0..1;',
  words: 'VAR u : unsigned word[3]; s : signed word[3]; i : 0..4;',
};

function grammar(random: Random) {
  const choose = (depth, leaves, forms) =>
    depth === 0 ? random.pick(leaves) : `(${random.pick(forms)(() => random.below(depth))})`;
  const arithmetic = () => random.pick(['+', '-', '*', '/', 'mod']);
  const comparison = () => random.pick(['=', '!=', '<', '<=', '>', '>=']);
  const integer = (depth) =>
    choose(
      depth,
      ['i', 'j', 'i', '3', '(-2)', '4', 'a[1]'],
      [
        (d) => `${integer(d())} ${arithmetic()} ${integer(d())}`,
        (d) => `${integer(d())} ${arithmetic()} ${integer(d())}`,
        (d) => `${random.pick(['min', 'max'])}(${integer(d())}, abs(${integer(d())}))`,
        (d) => `case ${integers(d())} : ${integer(d())}; ${integers(d())} : - ${integer(d())}; esac`,
        (d) => `a[i + ${integer(d())}] + count(${integers(d())}, ${integers(d())})`,
      ],
    );
  const set = (depth) =>
    choose(
      depth,
      ['-1..1', '2..5', 'j', 'm', '{idle, 2}', '{i, 0}'],
      [(d) => `${set(d())} union ${set(d())}`, (d) => `${integers(d())} ? ${set(d())} : ${integer(d())}`],
    );
  const integers = (depth) =>
    choose(
      depth,
      ['(i < 0)', '(m = idle)', '(m = j)'],
      [
        (d) => `${integer(d())} ${comparison()} ${integer(d())}`,
        (d) => `${integer(depth - 1)} ${comparison()} ${integer(d())}`,
        (d) => `${set(d())} in ${set(d())} union ${set(d())}`,
        (d) => `${integers(d())} ${random.pick(['&', '|', '->', 'xor'])} ${integers(d())}`,
      ],
    );
  const word = (sign, depth) =>
    choose(
      depth,
      [sign, sign, `0${sign}b3_101`, `0${sign}b3_010`],
      [
        (d) => `${word(sign, d())} ${arithmetic()} ${word(sign, d())}`,
        (d) =>
          `${word(sign, d())} ${random.pick(['&', '|', 'xor', 'xnor', '->'])} ${random.pick(['!', '- '])}${word(sign, d())}`,
        (d) => `${word(sign, d())} ${random.pick(['<<', '>>'])} ${random.pick(['i', 'u', '1', 'u[1:0]'])}`,
        (d) => `${sign === 's' ? 'signed' : 'unsigned'}((${word('s', d())} :: ${word('u', d())})[4:2])`,
        (d) => `resize(extend(${word(sign, d())}, 2) * resize(${word(sign, d())}, 5), 3)`,
      ],
    );
  const words = (depth) => {
    const sign = random.pick(['u', 's']);
    return random.chance(80)
      ? `${word(sign, depth)} ${comparison()} ${word(sign, depth - 1)}`
      : `toint(${word(sign, depth)}) < i - 1`;
  };
  return { integers, words };
}

test.each([
  ['integers', 400, () => ({})],
  ['words', 300, () => ({})],
  ['integers', 15, () => ({ stress: shuffle() })],
  ['words', 15, () => ({ stress: shuffle() })],
])(
  'random expressions on %s have the values and faults that the interpreter gives (%i seeds)',
  (family, count, heap) => {
    const seen = { true: 0, false: 0, fault: 0 };
    for (const seed of seeds(count)) {
      const text = grammar(new Random(seed))[family](3);
      const model = modelOf(`MODULE main ${FAMILIES[family]} INVAR ${text}`);
      const { expression } = model.invariants[0];
      const bdd = new BddManager({ maxBytes: 40 * 16384, ...heap() });
      const encoding = new Encoding(bdd, model.variables, bitOrderOf(model, {}));
      const term = new Compiler(encoding).term(expression);
      const wrong = valuations(
        model.variables.map((variable) => valuesOf(variable)[0]),
        model.variables,
      ).filter((state) => {
        const result = new Interpreter(state).evaluate(expression);
        const wanted = result instanceof Fault ? 'fault' : result;
        const point = encoding.encode(state);
        seen[String(wanted)]++;
        return (bdd.evaluate(term.fault, point) ? 'fault' : bdd.evaluate(truthOf(term), point)) !== wanted;
      });
      expect(wrong.slice(0, 1), text).toEqual([]);
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(count);
  },
);
