import { expect, test } from 'vitest';
import { checkpoint, Limits } from '../model/limits';
import { underWatchdog } from './watchdog';

test('work that is cut off leaves no time limit behind, which would strike its report', () => {
  const endless = () => {
    for (;;);
  };
  expect(underWatchdog(0.01, () => new Limits({ timeoutSeconds: 0.01 }).enforce(endless))).toBeUndefined();
  expect(() => Array.from({ length: 10_000 }, checkpoint)).not.toThrow();
});
