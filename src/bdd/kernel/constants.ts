// What the kernel and its host both know. This file is TypeScript and AssemblyScript alike.

/** The terminal's level, below every variable. */
export const TERMINAL_LEVEL = 0x3fffffff;
export const STEPS_BETWEEN_POLLS = 8192;
/** Every operation's frame has six integers. */
export const FRAME = 24;
export const RECORD_BYTES = 40;

// The addresses of two counters that the host reads before every operation, where a call would cost too much.
/** Nodes in use, dead or alive, with the terminal. */
export const USED = 0;
/** Steps left until the next poll. */
export const FUEL = 4;
export const HEADER_BYTES = 64;
