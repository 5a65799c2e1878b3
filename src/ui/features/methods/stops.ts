import { range } from 'd3-array';

const EVERY_VALUE_UP_TO = 40;
/** Round numbers between one power of ten and the next, in tenths. */
const ROUND = [10, 12, 15, 20, 25, 30, 40, 50, 60, 80];

/** Where a slider may rest. Over a wide range they thin out, since the small sizes are the ones to look at. */
export function sliderStops(min: number, max: number): number[] {
  if (max - min <= EVERY_VALUE_UP_TO) return range(max - min + 1).map((offset) => min + offset);
  const digits = String(Math.max(-min, max)).length;
  const round = range(digits).flatMap((power) => ROUND.map((tenths) => tenths * 10 ** power));
  const sizes = [...range(17), 32, 64, 128, ...round];
  const stops = [min, max, ...sizes.flatMap((size) => [size, 0 - size, ...(min > 16 ? [min + size] : [])])];
  return [...new Set(stops)].filter((stop) => min <= stop && stop <= max).sort((a, b) => a - b);
}
