import { expect, test } from 'vitest';
import { isHeavy, isSlow, RunRecorder } from './run';

function runOf(milliseconds, effort, source = 'MODULE main', files = undefined) {
  const recorder = new RunRecorder(1, { name: 'model.smv', source, opened: source, files });
  const statistics = { milliseconds, effort };
  recorder.finish({ status: 'ok', properties: [], diagnostics: [], reachable: '4', statistics }, false);
  return recorder.snapshot();
}

test('a small model is not slow or heavy because the machine was', () => {
  expect([isSlow(runOf(3000, 700)), isHeavy(runOf(3000, 700))]).toEqual([false, false]);
});

test('a long check is slow if it had much to work out or to read', () => {
  const long = '-- comment\n'.repeat(5000);
  const runs = [runOf(3000, 1e7), runOf(3000, 700, long), runOf(3000, 700, '#include "a.h"', { 'a.h': long })];
  expect(runs.map((run) => isSlow(run) && isHeavy(run))).toEqual([true, true, true]);
  expect(isSlow(runOf(1000, 1e7, long))).toBe(false);
});
