import { expect, test } from 'vitest';
import { finish } from '../engines/engine';
import { modelOf } from '../engines/testing/explicit';
import { Limits, memoryLimitError } from '../model/limits';
import { Portfolio } from './portfolio';
import { Slicer } from './slicer';

const model = modelOf(
  'MODULE main VAR a : boolean; ASSIGN init(a) := FALSE; next(a) := !a; INVARSPEC !a INVARSPEC a | !a',
);

/** An engine with no BDD, which answers once it has been given `needed` effort. */
function scripted(needed, answer, states = [[false], [true]]) {
  const engine = {
    effort: 0,
    turns: 0,
    open: 0,
    start() {
      let left = needed;
      engine.open++;
      return {
        *decide(effort) {
          yield;
          const spent = Math.min(effort, left);
          [engine.effort, engine.turns, left] = [engine.effort + spent, engine.turns + 1, left - spent];
          if (left === 0 && answer instanceof Error) throw answer;
          return left === 0 ? answer : undefined;
        },
        *findCounterexample() {
          yield;
          return { path: { states, loopStart: null, claims: [] } };
        },
        dispose: () => engine.open--,
      };
    },
  };
  return engine;
}

/** Each list of engines is for the next property. */
function decide(choices, effort) {
  const heard = [];
  const requests = choices.map((engines, i) => ({
    question: model.properties[i],
    engines,
    activity: '',
    onAnswer: ({ verdict }) => heard.push(`${i} ${verdict}`),
    onCounterexample: ({ path }) => heard.push(`${i} has ${path.states.length} states`),
  }));
  const portfolio = new Portfolio(model, new Slicer(model, {}, false), new Limits(), {
    states: () => undefined,
    isWatched: false,
  });
  finish(portfolio.decide(requests, effort));
  expect(choices.flat().map(({ open }) => open)).not.toContain(1);
  return heard;
}

const [HOLDS, FAILS, UNKNOWN] = ['true', 'false', 'unknown'].map((verdict) => ({ verdict }));

test('engines take turns, are resumed, and the first verdict ends the others', () => {
  const [slow, quick] = [scripted(1e15, FAILS), scripted(1e8, FAILS)];
  expect(decide([[slow, quick]])).toEqual(['0 false', '0 has 2 states']);
  expect(quick.turns).toBeGreaterThan(1);
  expect(slow.effort).toBeLessThan(5 * quick.effort);
});

test('a hard property does not hold up an easy one', () => {
  expect(decide([[scripted(1e12, FAILS)], [scripted(10, HOLDS)]])).toEqual(['1 true', '0 false', '0 has 2 states']);
});

test('"unknown" is the answer only when no engine is left', () => {
  expect(decide([[scripted(1, UNKNOWN), scripted(1e9, FAILS)]])[0]).toBe('0 false');
  expect(decide([[scripted(1, UNKNOWN), scripted(1e9, UNKNOWN)]])).toEqual(['0 unknown']);
});

test('an engine that runs out of memory leaves the question to the others', () => {
  expect(decide([[scripted(1, memoryLimitError(1)), scripted(1e9, FAILS)]])[0]).toBe('0 false');
  expect(() => decide([[scripted(1, memoryLimitError(1))]])).toThrow('memory limit');
});

test('a budget that runs out gives no answer', () => {
  const engine = scripted(1e9, FAILS);
  expect([decide([[engine]], 1000), engine.effort]).toEqual([[], 1000]);
});

test.each([
  ['is no run of the model', [[true]]],
  ['does not break the property', [[false]]],
])('a counterexample that %s is an error', (_, states) => {
  expect(() => decide([[scripted(1, FAILS, states)]])).toThrow(/counterexample/i);
});
