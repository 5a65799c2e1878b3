// NuSMV 2.7.0's answers on models written here. tools/record-answers.mjs records them.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check } from './check-to-the-end';
import answers from './testing/recorded/answers.json';

test.each(Object.entries(answers))('%s gets NuSMV’s answers', (file, { reachable, ...verdicts }) => {
  const report = check(readFileSync(new URL(`testing/recorded/${file}`, import.meta.url), 'utf8'), { reach: true });
  const found = {};
  for (const { kind, verdict, value } of report.properties)
    found[kind] = `${found[kind] ?? ''} ${value ?? verdict}`.trim();
  expect(found).toEqual(verdicts);
  // NuSMV prints six digits.
  expect(Number(report.reachable).toPrecision(6)).toBe(Number(reachable).toPrecision(6));
});
