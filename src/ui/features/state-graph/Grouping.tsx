import { Group } from 'lucide-react';
import { Popover } from 'radix-ui';
import { memo, type ReactElement, useState } from 'react';
import type { StateGraph } from '../../../services/explain';
import { commandHint, useViewCommands } from '../../state/command-registry';
import { useApp } from '../../state/store';
import { IconButton, Popup } from '../../widgets/controls';
import { plural } from '../../widgets/format';
import { graphField } from './field';
import { lettersOf, testsOf } from './group-wording';

const MAX_LISTED = 40;

function onChange(variables: readonly string[]): void {
  graphField.set({ variables: variables.length > 0 ? variables : undefined, splits: undefined });
}

interface GroupingProps {
  readonly chosen: readonly string[];
  readonly open: boolean;
  readonly setOpen: (open: boolean) => void;
}

export const GroupingPicker = memo(function GroupingPicker({ chosen, open, setOpen }: GroupingProps): ReactElement {
  const [filter, setFilter] = useState('');
  const variables = useApp((state) => state.results?.variables) ?? [];
  const names = variables.flatMap(({ name, role }) => (role === 'input' ? [] : name));
  const listed = names.filter((name) => name.toLowerCase().includes(filter.trim().toLowerCase()));
  const command = {
    id: 'graph.project',
    title: 'Group the states by some variables',
    keys: ['V'],
    run: () => setOpen(true),
  };
  useViewCommands([command]);
  const toggle = (toggled: string): void =>
    onChange(names.filter((name) => chosen.includes(name) !== (name === toggled)));
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger asChild>
        <IconButton label="Choose variables" title={commandHint(command)} icon={Group} />
      </Popover.Trigger>
      <Popup label="Grouping">
        <p>Choose variables, and states that agree on them are drawn as one.</p>
        {names.length > 8 && (
          <input
            className="field"
            type="search"
            placeholder="Filter"
            aria-label="Filter variables"
            value={filter}
            onChange={({ target }) => setFilter(target.value)}
          />
        )}
        <div className="projection">
          {listed.slice(0, MAX_LISTED).map((name) => (
            <label key={name}>
              <input type="checkbox" checked={chosen.includes(name)} onChange={() => toggle(name)} />{' '}
              <code>{name}</code>
            </label>
          ))}
          {listed.length > MAX_LISTED && <p className="muted">And {plural(listed.length - MAX_LISTED, 'other')}.</p>}
        </div>
        <button type="button" className="button" aria-disabled={chosen.length === 0} onClick={() => onChange([])}>
          Choose for me
        </button>
      </Popup>
    </Popover.Root>
  );
});

/** Says what tells the groups apart. */
export function GroupingBar({
  graph,
  onChoose,
}: {
  readonly graph: StateGraph;
  readonly onChoose: () => void;
}): ReactElement {
  const { splits } = graphField.use();
  const letters = lettersOf(graph);
  return (
    <div className="graph-bar">
      <button type="button" className="chip" onClick={onChoose}>
        Group by…
      </button>
      <p>
        {testsOf(graph).map((name, index) => (
          <span key={name}>
            {index > 0 && ', '}
            {letters.has(name) && <b>{letters.get(name)}:&nbsp;</b>}
            <code>{name}</code>
          </span>
        ))}
      </p>
      {splits && (
        <button
          type="button"
          className="action"
          onClick={() => graphField.set({ splits: splits.length > 1 ? splits.slice(0, -1) : undefined })}
        >
          Undo split
        </button>
      )}
    </div>
  );
}
