/** How large a model may be. docs/smv.md states the same figures. */
export const LIMITS = {
  instances: 100_000,
  variables: 250_000,
  wordWidth: 4096,
} as const;
