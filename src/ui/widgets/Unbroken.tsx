import type { ReactElement } from 'react';

/** Text in which no line breaks inside an arrow, or between a negation and its bracket. */
export function Unbroken({ text }: { readonly text: string }): ReactElement {
  return (
    <>
      {[...text.split(/(<?->|[¬!] ?\()/).entries()].map(([index, piece]) =>
        index % 2 === 0 ? (
          piece
        ) : (
          <span key={index} style={{ whiteSpace: 'nowrap' }}>
            {piece}
          </span>
        ),
      )}
    </>
  );
}
