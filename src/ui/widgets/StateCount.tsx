import { Copy } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactElement, useState } from 'react';
import { Popup } from './controls';
import { formatStates, MAX_PLAIN_DIGITS, plural } from './format';

function CopyButton({ text }: { readonly text: string }): ReactElement {
  const [label, setLabel] = useState('Copy');
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setLabel('Copied');
    } catch {
      setLabel('Copying is blocked here: select the digits instead');
    }
  }
  return (
    <button type="button" className="button" onClick={copy}>
      <Copy /> {label}
    </button>
  );
}

/** A number of states. A long one is rounded, and opens to show every digit. */
export function StateCount({ count }: { readonly count: string }): ReactElement {
  if (count.length <= MAX_PLAIN_DIGITS) return <span data-count={count}>{formatStates(count)}</span>;
  return (
    <Popover.Root>
      <Popover.Trigger className="link" data-count={count} title="Show the exact number">
        {formatStates(count)}
      </Popover.Trigger>
      <Popup label="Exact number of states">
        <strong>The exact number has {plural(count.length, 'digit')}</strong>
        <code className="digits">{count}</code>
        <CopyButton text={count} />
      </Popup>
    </Popover.Root>
  );
}
