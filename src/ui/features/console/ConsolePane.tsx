import './console.css';
import { X } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { TOGGLE_CONSOLE } from '../../state/console';
import { useApp } from '../../state/store';
import { IconButton } from '../../widgets/controls';
import { Pane } from '../../widgets/Pane';
import { saveFile } from '../../widgets/saving/save-file';
import { commandNames, type Entry, enter, interrupt, openTrace, useConversation } from './conversation';

function Logged({ entry }: { readonly entry: Entry }): ReactElement {
  if (entry.kind === 'trace')
    return (
      <button type="button" className="action" onClick={() => openTrace(entry)}>
        Show trace {entry.number}
      </button>
    );
  if (entry.kind === 'file')
    return (
      <button
        type="button"
        className="action"
        onClick={() => saveFile(`-${entry.name.replace(/.*[\\/]/, '')}`, entry.text)}
      >
        Download {entry.name}
      </button>
    );
  return <span data-kind={entry.kind}>{entry.text}</span>;
}

/** As far as all the commands that begin so agree. */
async function completed(start: string): Promise<string> {
  const names = (await commandNames()).filter((name) => name.startsWith(start));
  let common = names[0] ?? start;
  while (!names.every((name) => name.startsWith(common))) common = common.slice(0, -1);
  return common;
}

export default function ConsolePane(): ReactElement {
  const { entries, history, prompt, isBusy, readSource } = useConversation();
  const isEdited = useApp(({ draft }) => readSource !== undefined && readSource !== draft.source);
  const [line, setLine] = useState('');
  const [back, setBack] = useState(0);
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current?.focus(), []);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (step) {
      const place = Math.max(0, Math.min(history.length, back + step));
      setBack(place);
      setLine(history[history.length - place] ?? '');
    } else if (event.key === 'Tab' && !event.shiftKey && !isBusy && /^\w+$/.test(line))
      void completed(line).then(setLine);
    else if (event.key === 'Enter' && !isBusy) {
      void enter(line);
      setLine('');
      setBack(0);
    } else return;
    event.preventDefault();
  };
  const tools = (
    <>
      {isBusy && (
        <button type="button" className="button" onClick={interrupt}>
          Interrupt
        </button>
      )}
      <IconButton label="Close the console" icon={X} onClick={TOGGLE_CONSOLE.run} />
    </>
  );
  return (
    <Pane view="console" title="NuSMV console" tools={tools}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must take the keys. */}
      <div className="console-log" role="log" aria-label="Output" tabIndex={0}>
        <div>
          {entries.length === 0 && (
            <span className="muted">NuSMV’s commands, on the model in the editor. Begin with “go”, or try “help”.</span>
          )}
          {entries.map((entry) => (
            <Logged key={entry.id} entry={entry} />
          ))}
        </div>
      </div>
      {isEdited && (
        <div className="notice" data-tone="caution" role="status">
          <p>The console still has an older text.</p>
          <button type="button" className="button" disabled={isBusy} onClick={() => enter('go')}>
            Read the editor’s
          </button>
        </div>
      )}
      <label className="console-line">
        <span>{prompt.trim()}</span>
        <input
          ref={field}
          aria-label="Command"
          spellCheck={false}
          autoComplete="off"
          value={line}
          onChange={({ target }) => setLine(target.value)}
          onKeyDown={onKeyDown}
        />
      </label>
    </Pane>
  );
}
