import { ListFilter } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactElement, useState } from 'react';
import { commandHint, useViewCommands } from '../../state/command-registry';
import { useApp } from '../../state/store';
import { IconButton, Popup } from '../../widgets/controls';
import { plural } from '../../widgets/format';

const MAX_LISTED = 40;

interface ProjectionPickerProps {
  readonly chosen: readonly string[];
  readonly onChange: (chosen: readonly string[]) => void;
}

export function ProjectionPicker({ chosen, onChange }: ProjectionPickerProps): ReactElement {
  const [open, setOpen] = useState(false);
  const [filter, setFilter] = useState('');
  const variables = useApp((state) => state.results?.variables) ?? [];
  const names = variables.flatMap(({ name, role }) => (role === 'input' ? [] : name));
  const listed = names.filter((name) => name.toLowerCase().includes(filter.trim().toLowerCase()));
  const command = {
    id: 'graph.project',
    title: 'Project the state graph on some variables',
    keys: ['V'],
    run: () => setOpen(true),
  };
  useViewCommands([command]);
  const toggle = (toggled: string): void =>
    onChange(names.filter((name) => chosen.includes(name) !== (name === toggled)));
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger asChild>
        <IconButton
          label="Choose variables"
          title={commandHint(command)}
          icon={ListFilter}
          data-on={chosen.length > 0}
        />
      </Popover.Trigger>
      <Popup label="Projection">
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
          Show whole states
        </button>
      </Popup>
    </Popover.Root>
  );
}
