import './read-only-text.css';
import type { ReactElement } from 'react';

/** A text to read, and to scroll by keyboard. */
export function ReadOnlyText({ label, text }: { readonly label: string; readonly text: string }): ReactElement {
  return <textarea className="source" aria-label={label} wrap="off" readOnly value={text} />;
}
