import { BookOpen, CircleHelp } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactElement, useEffect, useState } from 'react';
import { COMMANDS, keyLabel, registerCommands, shortcutLabel, useOfferedCommands } from '../state/commands';
import { BROWSE_COMMANDS } from '../state/dialogs';
import { IconButton, Popup } from '../widgets/controls';

function Keys(): ReactElement {
  const commands = useOfferedCommands().filter(({ keys }) => keys?.length);
  return (
    <dl className="keys" tabIndex={0}>
      {commands.map((command) => (
        <div key={command.id}>
          <dt>{command.title}</dt>
          <dd>
            <kbd>{shortcutLabel(command)}</kbd>
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function Help(): ReactElement {
  const [open, setOpen] = useState(false);
  useEffect(
    () => registerCommands([{ id: 'help', title: 'Help and keys', keys: ['?'], run: () => setOpen(true) }]),
    [],
  );
  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Trigger asChild>
        <IconButton label="Help" icon={CircleHelp} />
      </Popover.Trigger>
      <Popup label="Help">
        <p>
          Write or paste a model, and it is checked as you type. Choose a property, click any subformula, and step
          through its fixpoint. <kbd>{shortcutLabel(COMMANDS.palette)}</kbd> finds any command. Keys without Ctrl or Alt
          work outside the editor.
        </p>
        <Popover.Close className="button" onClick={BROWSE_COMMANDS.reference.run}>
          <BookOpen /> {BROWSE_COMMANDS.reference.title}
        </Popover.Close>
        <Keys />
        <p>
          In the editor, <kbd>{keyLabel('Mod+.')}</kbd> offers a fix, <kbd>F8</kbd> goes to the next problem, and{' '}
          <kbd>F1</kbd> lists its other commands.
        </p>
        <p className="muted">Everything runs in this browser. Your model is sent nowhere.</p>
      </Popup>
    </Popover.Root>
  );
}
