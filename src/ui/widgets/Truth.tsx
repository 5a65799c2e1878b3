import type { ReactElement } from 'react';

const SIGNS = {
  true: ['✓', 'holds'],
  false: ['✕', 'fails'],
  partly: ['~', 'holds in some'],
  undefined: ['', 'not known'],
} as const;

/** Whether a formula holds in a state. */
export function Truth({ value }: { readonly value?: boolean | 'partly' }): ReactElement {
  const [sign, label] = SIGNS[`${value}`];
  return (
    <span className="truth" data-value={value} role="img" aria-label={label} title={label}>
      {sign}
    </span>
  );
}
