import { expect, test } from 'vitest';
import { linearAxis, logarithmicAxis } from './value-axis';

test.each([-Infinity, 0, 0.7, 11.99, 304.03, 5000])('both axes hold every value up to 10^%d', (highest) => {
  for (const { domain, position, ticks, label } of [linearAxis(highest, 3), logarithmicAxis(highest, 3)]) {
    expect(position(-Infinity)).toBe(domain[0]);
    expect(position(highest)).toBeLessThanOrEqual(domain[1]);
    expect(ticks.length).toBeGreaterThan(1);
    expect(ticks.map(label).join()).not.toMatch(/NaN|Infinity|undefined/);
  }
});
