import { LimitError, type Span } from '../model/problem';

/** How large a model may be. docs/reference/limits.md states the same figures. */
export const LIMITS = {
  /** Bytes of a file, and characters of a text with all that it includes. */
  fileSize: 64 * 2 ** 20,
  /** Instances within instances, macros within macros, and files within files. */
  nesting: 10_000,
  brackets: 200_000,
  /** DEFINEs that wait, each for the next. */
  definitions: 150_000,
  /** Tokens that macros and included files may bring in. */
  expansion: 2_000_000,
  /** Words and symbols of a text, once its macros are expanded and each instance has its copy of its module. */
  tokens: 8_000_000,
  instances: 100_000,
  /** Characters in all the full names, such as `a.b.c`, which grow with the depth of their instances. */
  names: 250_000_000,
  variables: 250_000,
  stateBits: 250_000,
  /** Of a netlist, once its subcircuits are flattened. */
  signals: 2_500_000,
  wordWidth: 4096,
} as const;

/** About how many bytes each takes until a model has been read, as measured under Node 20. */
export const BYTES = { token: 200, expression: 150, variable: 800, signal: 900 } as const;

const count = (limit: keyof typeof LIMITS): string => LIMITS[limit].toLocaleString('en-US');

const REFUSALS = {
  fileSize: () => [
    'file-size-limit',
    `The input is larger than the file size limit of ${LIMITS.fileSize / 2 ** 20} MB.`,
  ],
  nesting: () => ['nesting-limit', `This goes past the nesting limit of ${count('nesting')} levels.`],
  brackets: () => ['nesting-limit', `This goes past the nesting limit of ${count('brackets')} open brackets.`],
  definitions: () => [
    'nesting-limit',
    `This goes past the nesting limit of ${count('definitions')} DEFINEs, each used before it is given.`,
  ],
  expansion: () => ['size-limit', `Macros and #include go past the expansion limit of ${count('expansion')} tokens.`],
  tokens: () => ['size-limit', `Written out in full, the model is past the size limit of ${count('tokens')} tokens.`],
  instances: () => ['instance-limit', `The model is past the limit of ${count('instances')} instances.`],
  names: () => [
    'size-limit',
    `The full names of the instances' members go past the limit of ${count('names')} characters.`,
  ],
  variables: () => ['size-limit', `The model is past the limit of ${count('variables')} variables.`],
  stateBits: () => ['state-bit-limit', `The model is past the limit of ${count('stateBits')} state and input bits.`],
  signals: () => ['size-limit', `The netlist is past the limit of ${count('signals')} signals.`],
} satisfies Record<string, () => [code: string, message: string]>;

export function limitError(limit: keyof typeof REFUSALS, span?: Span): LimitError {
  const [code, message] = REFUSALS[limit]();
  return new LimitError(code, message, span && { start: span.start, end: span.end });
}

export function enforce(limit: keyof typeof REFUSALS, amount: number, span?: Span): void {
  if (amount > LIMITS[limit]) throw limitError(limit, span);
}
