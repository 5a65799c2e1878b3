import { expect, test } from 'vitest';
import { Debugger } from './debugger';

function ask(source, name, request) {
  const session = new Debugger(source);
  session.load();
  return session.debug(name, request);
}

test('a module is a state machine with its guards, in the module’s own words', () => {
  const source = `MODULE main VAR free : boolean; u : user(free);
    MODULE user(open) VAR at : {idle, waiting, inside, lost}; ASSIGN init(at) := idle;
    next(at) := case at = idle : {idle, waiting}; at = waiting & open : inside; at = inside : idle; TRUE : at; esac;`;
  const { variable, states, edges } = ask(source, 'machine', {});
  expect([variable, states.map(({ reachable }) => reachable)]).toEqual(['u.at', [true, true, true, false]]);
  expect(edges.map(({ from, to, guards }) => `${from}>${to} ${guards.map(({ text }) => text)}`).sort()).toEqual([
    '0>0 ',
    '0>1 ',
    '1>2 open',
    '2>0 ',
  ]);
});

test('a netlist is its gates, with a step’s values, and a large one is cut to a cone', () => {
  const at = { excerpt: { first: 0, states: [{ q: 'TRUE' }], inputs: [{ a: 'TRUE' }] }, step: 0 };
  const { nodes, isWhole } = ask('INPUT(a)\nq = DFF(d)\nd = NAND(a, q)', 'schematic', { at });
  expect([isWhole, nodes]).toMatchObject([
    true,
    [
      { name: 'q', kind: 'latch', inputs: [1] },
      { name: 'd', kind: 'and', isInverted: true, value: 'FALSE', inputs: [2, 0] },
      { name: 'a', kind: 'input' },
    ],
  ]);
  const chain = Array.from({ length: 60 }, (_, i) => `g${i + 1} = AND(a, g${i})`).join('\n');
  const cone = ask(`INPUT(a)\ng0 = DFF(g60)\n${chain}`, 'schematic', {});
  expect([cone.isWhole, cone.nodes.length < 20, cone.nodes.at(-1).isCut]).toEqual([false, true, true]);
});
