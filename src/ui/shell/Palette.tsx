import './palette.css';
import { Command } from 'cmdk';
import type { ReactElement } from 'react';
import { closePalette, searchPalette, shortcutLabel, useOfferedCommands, usePalette } from '../state/commands';

/** Every word typed must occur. */
function match(_id: string, search: string, [title = '']: string[] = []): number {
  const words = search.toLowerCase().split(/\s+/);
  return Number(words.every((word) => title.toLowerCase().includes(word)));
}

export default function Palette(): ReactElement {
  const commands = useOfferedCommands().filter(({ id }) => id !== 'palette');
  const search = usePalette()?.search;
  return (
    <Command.Dialog
      open
      onOpenChange={() => closePalette()}
      label="Commands"
      filter={match}
      loop
      vimBindings={false}
      overlayClassName="palette-overlay"
      contentClassName="popup palette"
    >
      <Command.Input autoFocus placeholder="Type a command…" value={search} onValueChange={searchPalette} />
      <Command.List>
        <Command.Empty>No command has those words.</Command.Empty>
        {commands.map((command) => (
          <Command.Item
            key={command.id}
            value={command.id}
            keywords={[command.title]}
            onSelect={() => closePalette(command.run)}
          >
            {command.title} <kbd>{shortcutLabel(command)}</kbd>
          </Command.Item>
        ))}
      </Command.List>
    </Command.Dialog>
  );
}
