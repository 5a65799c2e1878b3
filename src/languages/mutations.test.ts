// A short run of bench/mutations.mjs.
import { expect, test } from 'vitest';
import { PARSERS, surveyMutations } from './testing/mutations';

test.each(PARSERS)('%s: a damaged example gives a model or a located error', (parser) => {
  const { failures, accepted, refused } = surveyMutations(parser, 300);
  expect(failures).toEqual([]);
  expect(Math.min(accepted, refused)).toBeGreaterThan(0);
});
