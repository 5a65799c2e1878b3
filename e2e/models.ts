/** Counts from 0 to `top`, and starts again. */
export function counter(top: number, properties: string): string {
  return `MODULE main\nVAR n : 0..${top};\nASSIGN init(n) := 0; next(n) := n < ${top} ? n + 1 : 0;\n${properties}\n`;
}

/** Has one quick verdict, and more iterations than anyone will wait for. */
export const ENDLESS_COUNT = `MODULE main
VAR w : unsigned word[48];
ASSIGN init(w) := 0ud48_0; next(w) := w + 0ud48_1;
CTLSPEC w = 0ud48_0
`;

/** A product has no small BDD in any order, so this keeps the worker inside long operations. */
export const MULTIPLIER = `MODULE main
VAR a : unsigned word[32]; b : unsigned word[32];
INVARSPEC a * b != 0ud32_4294967291
`;
