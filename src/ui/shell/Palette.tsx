import './palette.css';
import { Command } from 'cmdk';
import { type ReactElement, useState } from 'react';
import { shortcutLabel, useOfferedCommands, usePalette } from '../state/commands';

function close(): void {
  usePalette.setState(false, true);
}

/** Every word typed must occur. */
function match(_id: string, search: string, [title = '']: string[] = []): number {
  const words = search.toLowerCase().split(/\s+/);
  return Number(words.every((word) => title.toLowerCase().includes(word)));
}

export default function Palette(): ReactElement {
  const commands = useOfferedCommands().filter(({ id }) => id !== 'palette');
  const [opener] = useState(() => document.activeElement);
  function leave(then?: () => void): void {
    close();
    // Once the dialog has let go of the focus, which the command may want to move.
    setTimeout(() => {
      if (opener instanceof HTMLElement) opener.focus();
      then?.();
    });
  }
  return (
    <Command.Dialog
      open
      onOpenChange={() => leave()}
      label="Commands"
      filter={match}
      loop
      vimBindings={false}
      overlayClassName="palette-overlay"
      contentClassName="popup palette"
    >
      <Command.Input placeholder="Type a command…" />
      <Command.List>
        <Command.Empty>No command has those words.</Command.Empty>
        {commands.map((command) => (
          <Command.Item
            key={command.id}
            value={command.id}
            keywords={[command.title]}
            onSelect={() => leave(command.run)}
          >
            {command.title} <kbd>{shortcutLabel(command)}</kbd>
          </Command.Item>
        ))}
      </Command.List>
    </Command.Dialog>
  );
}
