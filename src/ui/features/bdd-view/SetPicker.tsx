import { type ReactElement, useRef } from 'react';
import type { SetReference } from '../../../services/explain';
import { shorten } from '../../../services/explain';
import { useQuery } from '../../state/asking';
import { useViewCommands } from '../../state/command-registry';
import type { Explained } from '../../state/explained';
import { changeOf, type Focus } from '../../state/focus';
import { type ShownSet, useApp } from '../../state/store';

const MAX_NAME = 60;
const MAX_PARTS = 500;

export function setToShow(shown: ShownSet, focus: Focus, { source, part }: Explained): SetReference {
  const { universe } = focus;
  if (typeof shown === 'number') return { kind: 'relation', part: shown };
  switch (shown) {
    case 'selected':
      return focus.set;
    case 'change':
      return changeOf(focus);
    case 'subformula':
      return source && part ? { kind: 'subformula', of: { source, id: part.id }, universe } : focus.set;
    case 'initial':
    case 'reachable':
      return { kind: shown };
    default:
      return { kind: shown, universe };
  }
}

export function SetPicker({ focus: { name, steps } }: { readonly focus: Focus }): ReactElement {
  const shown = useApp((state) => state.shownSet);
  const part = useApp((state) => state.explained?.part);
  const parts = useQuery('parts', {}).answer ?? [];
  const picker = useRef<HTMLSelectElement>(null);
  useViewCommands([
    { id: 'bdd.choose', title: 'Choose the set to draw as a BDD', keys: ['S'], run: () => picker.current?.focus() },
  ]);
  const choose = (value: string): void =>
    useApp.setState({ shownSet: /^\d+$/.test(value) ? Number(value) : (value as ShownSet) });
  return (
    <select
      ref={picker}
      className="field set-picker"
      aria-label="Set to draw"
      value={shown}
      onChange={({ target }) => choose(target.value)}
    >
      <option value="selected">{steps ? `Iterate ${name}` : shorten(name, MAX_NAME)}</option>
      {steps && (
        <option value="change">
          {steps.kind === 'least' ? 'Frontier' : 'Change'} at {name}
        </option>
      )}
      {steps && part && <option value="subformula">{shorten(part.text, MAX_NAME)}</option>}
      <optgroup label="States">
        <option value="initial">Initial states</option>
        <option value="reachable">Reachable states</option>
        <option value="fair">Fair states</option>
        <option value="deadlocked">Deadlocked states</option>
      </optgroup>
      <optgroup label="Parts of the relation">
        {[...parts.slice(0, MAX_PARTS).entries()].map(([index, relation]) => (
          <option key={index} value={index}>
            {shorten(relation.name, MAX_NAME)}
          </option>
        ))}
      </optgroup>
    </select>
  );
}
