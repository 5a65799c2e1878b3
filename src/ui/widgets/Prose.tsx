import type { ReactElement } from 'react';

/** A sentence in which the model's own words stand between backticks. */
export function Prose({ text }: { readonly text: string }): ReactElement {
  return (
    <>
      {[...text.split('`').entries()].map(([index, piece]) =>
        index % 2 === 1 ? <code key={index}>{piece}</code> : piece,
      )}
    </>
  );
}
