import { expect, test } from 'vitest';
import { toVcd } from './trace-formats';

test('a VCD file declares each kind of value, and lists what changes', () => {
  const vcd = toVcd({
    states: [
      { on: 'FALSE', n: '-1', w: '-0sd4_2', 'a $end': 'idle' },
      { on: 'TRUE', n: '2', w: '-0sd4_2', 'a $end': 'busy' },
    ],
    inputs: [{ go: 'TRUE' }],
    loopStart: null,
  });
  expect(vcd.split('\n').slice(2)).toEqual([
    '$scope module main $end',
    '$var wire 1 a go $end',
    '$var wire 1 b on $end',
    '$var integer 32 c n $end',
    '$var wire 4 d w $end',
    '$var string 1 e a__end $end',
    '$upscope $end',
    '$enddefinitions $end',
    ...['#0', '$dumpvars', '1a', '0b', `b${'1'.repeat(32)} c`, 'b1110 d', 'sidle e', '$end'],
    ...['#1', 'xa', '1b', 'b10 c', 'sbusy e'],
    ...['#2', ''],
  ]);
});

test('a VCD file marks the loop and the process, and gives many signals an identifier each', () => {
  const state = Object.fromEntries(Array.from({ length: 1000 }, (_, i) => [`x${i}`, 'TRUE']));
  const vcd = toVcd({ states: [state, state], processes: ['p', 'q'], loopStart: 1 });
  const identifiers = new Map([...vcd.matchAll(/^\$var \w+ \d+ (\S+) (\S+)/gm)].map(([, id, name]) => [name, id]));
  expect(new Set(identifiers.values()).size).toBe(1002);
  expect(vcd).toContain(`#1\nsq ${identifiers.get('process')}\n1${identifiers.get('in_loop')}\n#2\n`);
});
