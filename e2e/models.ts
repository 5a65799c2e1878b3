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
VAR a : unsigned word[32]; b : unsigned word[32]; c : unsigned word[32];
INVARSPEC a * (b + c) = a * b + a * c
`;

/** Exclusion holds, but with no fairness the scheduler may never let a waiting process in. */
export const UNFAIR_MUTEX = `MODULE user(me, you, turn)
VAR at : {idle, waiting, critical};
ASSIGN
  init(at) := idle;
  next(at) := case
    at = idle : waiting;
    at = waiting & turn = me : critical;
    at = critical : idle;
    TRUE : at;
  esac;
  next(turn) := at = critical ? you : turn;
MODULE main
VAR turn : {a, b}; alice : process user(a, b, turn); bob : process user(b, a, turn);
CTLSPEC AG (alice.at = waiting -> AF alice.at = critical)
`;

/** Counts to 2, and can go no further. */
export const DEAD_END = 'MODULE main\nVAR n : 0..2;\nINIT n = 0\nTRANS next(n) = n + 1\nCTLSPEC AG FALSE\n';
