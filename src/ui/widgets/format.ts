const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
/** Counts with more digits than this are shortened. */
export const MAX_PLAIN_DIGITS = 12;

const grouping = new Intl.NumberFormat('en');

export function formatNumber(value: number): string {
  return grouping.format(value);
}

export function plural(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function powerOfTen(exponent: number): string {
  return `10${[...String(exponent)].map((digit) => SUPERSCRIPTS[Number(digit)]).join('')}`;
}

/** A number given by its base-10 logarithm, in scientific form. */
export function formatScientific(log10: number, digits = 3): string {
  const [mantissa, carry] = (10 ** (log10 % 1)).toExponential(digits - 1).split('e');
  return `${Number(mantissa)} × ${powerOfTen(Math.floor(log10) + Number(carry))}`;
}

/** A whole number given by its base-10 logarithm. */
export function formatMagnitude(log10: number): string {
  return log10 < MAX_PLAIN_DIGITS ? formatNumber(Math.round(10 ** log10)) : formatScientific(log10);
}

/** An exact count, in decimal, rounded if it is long. */
export function formatCount(count: string): string {
  if (count.length <= MAX_PLAIN_DIGITS) return formatNumber(Number(count));
  const log10 = count.length - MAX_PLAIN_DIGITS + Math.log10(Number(count.slice(0, MAX_PLAIN_DIGITS)));
  return `≈ ${formatScientific(log10)}`;
}

export function formatStates(count: string): string {
  return `${formatCount(count)} ${count === '1' ? 'state' : 'states'}`;
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Math.max(1, Math.round(milliseconds))} ms`;
  if (milliseconds < 60_000) return `${(milliseconds / 1000).toFixed(1)} s`;
  return `${Math.floor(milliseconds / 60_000)} min ${Math.floor(milliseconds / 1000) % 60} s`;
}
