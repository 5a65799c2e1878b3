import { Check, Copy } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { create } from 'zustand';

/** What the page last put on the clipboard. */
const useCopied = create<string | null>(() => null);

export async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    useCopied.setState(text, true);
  } catch {
    // The field can still be selected.
  }
}

export function CopyField({ label, text }: { readonly label: string; readonly text: string }): ReactElement {
  const done = useCopied() === text;
  useEffect(() => () => useCopied.setState(null, true), []);
  return (
    <form
      className="copy-field"
      onSubmit={(event) => {
        event.preventDefault();
        event.currentTarget.querySelector('input')?.select();
        // Over plain HTTP there is no clipboard but the old command.
        if (document.execCommand('copy')) useCopied.setState(text, true);
        else void copy(text);
      }}
    >
      <input className="field" aria-label={label} readOnly value={text} onFocus={({ target }) => target.select()} />
      <button type="submit" className="button" aria-live="polite">
        {done ? <Check /> : <Copy />} {done ? 'Copied' : 'Copy'}
      </button>
    </form>
  );
}
