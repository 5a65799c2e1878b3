import { CircleHelp, Undo2 } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactElement, useRef } from 'react';
import type { LabParameter } from '../../../services/bdd-lab';
import { commandHint, useViewCommands } from '../../state/command-registry';
import { IconButton, Popup } from '../../widgets/controls';
import { Pane } from '../../widgets/Pane';
import { PRESETS } from './presets';
import { changeSetting, isUntouchedPreset, openPreset, typeText, undoPreset, useOwnText, useReplaced } from './setting';
import type { LabReply } from './use-lab-answer';

const OWN = 'The text you typed last';

const LANGUAGE = {
  'f := a & !b | c': 'A function; also xor, -> and <->',
  'var a[4], b[1..n]': 'Vectors, lowest bit first',
  'a + b < 9, (a * b)[2]': 'Vectors are numbers',
  'param n = 2 in 1..8': 'A number with a slider',
  'all i in 1..n : b[i]': 'Also some',
  'exists a, b : f': 'Also forall',
  'f(a = 0, b = c)': 'Restrict or substitute',
  "f'": 'f with every variable primed',
};

function Help(): ReactElement {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <IconButton label="The lab’s language" icon={CircleHelp} />
      </Popover.Trigger>
      <Popup label="The lab’s language">
        <dl className="lab-language">
          {Object.entries(LANGUAGE).map(([sample, meaning]) => (
            <div key={sample}>
              <dt>
                <code>{sample}</code>
              </dt>
              <dd className="muted">{meaning}</dd>
            </div>
          ))}
        </dl>
      </Popup>
    </Popover.Root>
  );
}

/** The text is what counts: a slider edits it, and shows what it says. */
function Slider({
  parameter: { name, min, max, span },
  text,
}: {
  readonly parameter: LabParameter;
  readonly text: string;
}): ReactElement | null {
  const [before, rest] = [text.slice(0, span.start), text.slice(span.start)];
  const written = /=\s*$/.test(before) ? /^-?\d+/.exec(rest)?.[0] : undefined;
  if (min === max || written === undefined) return null;
  return (
    <label className="lab-parameter">
      <code>
        {name} = {written}
      </code>
      <input
        type="range"
        aria-label={name}
        min={min}
        max={max}
        value={written}
        onChange={({ target }) => changeSetting({ text: before + target.value + rest.slice(written.length) })}
      />
    </label>
  );
}

export function Source({
  text,
  reply: { latest, waiting },
}: {
  readonly text: string;
  readonly reply: LabReply;
}): ReactElement {
  const box = useRef<HTMLTextAreaElement>(null);
  const own = useOwnText();
  const problem = latest?.problem;
  const canUndo = useReplaced().length > 0;
  const undo = {
    id: 'lab.undo',
    title: 'Bring back the text that a preset replaced',
    keys: ['Mod+Z'],
    when: () => canUndo && isUntouchedPreset() && !document.activeElement?.closest('.monaco-editor'),
    run: undoPreset,
  };
  useViewCommands([
    undo,
    { id: 'lab.edit', title: 'Edit the lab’s functions', keys: ['E'], run: () => box.current?.focus() },
    ...Object.entries(PRESETS).map(([title, preset]) => ({
      id: `lab.preset.${title}`,
      title: `BDD lab: ${title}`,
      run: () => openPreset(preset),
    })),
  ]);
  const tools = (
    <>
      {latest?.parameters.map((parameter) => (
        <Slider key={parameter.name} parameter={parameter} text={text} />
      ))}
      {canUndo && (
        <button type="button" className="button quiet" title={commandHint(undo)} onClick={undo.run}>
          <Undo2 /> Undo
        </button>
      )}
      <select
        className="field"
        aria-label="Presets"
        value=""
        onChange={({ target }) =>
          openPreset(target.value === OWN ? { text: own } : PRESETS[target.value as keyof typeof PRESETS])
        }
      >
        <option value="" hidden>
          Presets
        </option>
        {[...Object.keys(PRESETS), ...(own && own !== text ? [OWN] : [])].map((title) => (
          <option key={title}>{title}</option>
        ))}
      </select>
      <Help />
    </>
  );
  return (
    <Pane view="lab-source" title="Functions" tools={tools}>
      <textarea
        ref={box}
        aria-label="Boolean functions"
        aria-invalid={problem !== undefined}
        placeholder="f := a & b | c"
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        rows={Math.max(3, Math.min(7, text.trimEnd().split('\n').length))}
        value={text}
        onChange={({ target }) => typeText(target.value)}
        onKeyDown={({ key, currentTarget }) => key === 'Escape' && currentTarget.blur()}
      />
      {problem && (
        <p className="formula-problem" role="alert" aria-busy={waiting}>
          <button
            type="button"
            className="link"
            onClick={() => {
              box.current?.focus();
              box.current?.setSelectionRange(problem.span.start, problem.span.end);
            }}
          >
            Line {problem.line}, column {problem.column}
          </button>
          : {problem.message}
        </p>
      )}
    </Pane>
  );
}
