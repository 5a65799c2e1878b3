import { X } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { useViewCommands } from '../../state/command-registry';
import { IconButton, Switch } from '../../widgets/controls';
import type { Sketch } from './use-sketch';

interface NameFieldProps {
  readonly label: string;
  readonly shortcut: string;
  readonly value: string;
  readonly objectionTo: (name: string) => string | undefined;
  readonly onName: (name: string) => void;
}

/** A name takes effect at Enter, or when the field is left. */
function NameField({ label, shortcut, value, objectionTo, onName }: NameFieldProps): ReactElement {
  const box = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string>();
  const name = typed?.trim();
  const violation = name && name !== value ? objectionTo(name) : undefined;
  useViewCommands([{ id: `draw.${label}`, title: label, keys: [shortcut], run: () => box.current?.select() }]);

  function finish(): void {
    if (name && name !== value && !violation) onName(name);
    setTyped(undefined);
  }

  return (
    <>
      <input
        ref={box}
        className="field"
        aria-label={label}
        aria-invalid={violation !== undefined}
        title={`${label} (${shortcut})`}
        placeholder={label}
        spellCheck={false}
        autoCapitalize="off"
        value={typed ?? value}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={finish}
        onKeyDown={({ key, currentTarget }) => {
          if (key === 'Escape') setTyped(undefined);
          if (key === 'Enter' && !violation) currentTarget.blur();
        }}
      />
      {violation && <small role="alert">{violation}</small>}
    </>
  );
}

/** All about the chosen state, as plain controls. */
export function Inspector({ sketch }: { readonly sketch: Sketch }): ReactElement {
  const { drawing, state } = sketch;
  const { name } = state;
  const isUnused = (label: string): boolean => drawing.states.every(({ labels }) => !labels.includes(label));
  return (
    <div className="inspector" key={name}>
      <fieldset aria-label="State">
        <span>State</span>
        <NameField
          label="Rename the state"
          shortcut="R"
          value={name}
          objectionTo={sketch.objectionTo}
          onName={(to) => sketch.rename(name, to)}
        />
        <Switch on={state.initial} hint="Whether paths start here (I)" onChange={() => sketch.toggleInitial(name)}>
          Initial
        </Switch>
      </fieldset>
      <fieldset aria-label="Labels">
        <span>Labels</span>
        {drawing.labels.map((label) => (
          <div key={label}>
            <Switch
              on={state.labels.includes(label)}
              hint={`Whether ${label} holds in ${name}`}
              onChange={() => sketch.toggleLabel(name, label)}
            >
              {label}
            </Switch>
            {isUnused(label) && (
              <IconButton
                label={`Remove ${label}, which no state has`}
                icon={X}
                onClick={() => sketch.removeLabel(label)}
              />
            )}
          </div>
        ))}
        <NameField
          label="Add a label"
          shortcut="L"
          value=""
          objectionTo={(label) => (drawing.labels.includes(label) ? undefined : sketch.objectionTo(label))}
          onName={(label) => state.labels.includes(label) || sketch.toggleLabel(name, label)}
        />
      </fieldset>
      <fieldset aria-label="Successors">
        <span>Edges to</span>
        {drawing.states.map(({ name: to }) => (
          <Switch
            key={to}
            on={state.successors.includes(to)}
            hint={`The edge from ${name} to ${to}`}
            onChange={() => sketch.toggleEdge(name, to)}
          >
            {to}
          </Switch>
        ))}
      </fieldset>
    </div>
  );
}
