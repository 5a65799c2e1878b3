import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Session } from '../src/engine';
import { EXAMPLES } from '../src/ui/app/examples';

/** Each property follows a comment that begins with "Holds:" or "Fails:". */
function statedVerdicts(source: string): Map<number, string> {
  const verdicts = new Map<number, string>();
  source.split('\n').forEach((text, index) => {
    if (text.startsWith('-- Holds:')) verdicts.set(index + 2, 'true');
    if (text.startsWith('-- Fails:')) verdicts.set(index + 2, 'false');
  });
  return verdicts;
}

test('the menu offers every example file', () => {
  const files = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.smv'));
  expect(EXAMPLES.map(({ name }) => name).sort()).toEqual(files.sort());
});

test.each(EXAMPLES)('$name has the verdicts that its comments state', ({ name, source }) => {
  const session = new Session(source, { reach: true });
  while (session.advance());
  const report = session.report();
  expect(report.status).toBe('ok');
  expect(new Map(report.properties.map(({ line, verdict }) => [line, verdict]))).toEqual(statedVerdicts(source));
  expect(report.properties.filter(({ vacuous }) => vacuous)).toEqual([]);
  expect(report.deadlock).toBe(name === 'philosophers.smv');
});
