import { CircleHelp } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactElement } from 'react';
import { IconButton, Popup } from '../views/shared/controls';
import { keyLabel, shortcutLabel, useCommands } from './commands';

const KEYS: readonly (readonly [string, string])[] = [
  ['Quick fix', keyLabel('Mod+.')],
  ['Comment lines', keyLabel('Mod+/')],
  ['Next problem', 'F8'],
  ['All editor commands', 'F1'],
];

export function Help(): ReactElement {
  const commands = useCommands().filter(({ keys }) => keys?.length);
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <IconButton label="Help" icon={CircleHelp} />
      </Popover.Trigger>
      <Popup label="Help">
        <p>
          Write or paste an SMV model, and it is checked as you type. Choose a property, click any subformula, and step
          through its fixpoint. Keys without Ctrl or Alt work outside the editor.
        </p>
        <dl className="keys">
          {[...commands.map((command) => [command.title, shortcutLabel(command)]), ...KEYS].map(([action, keys]) => (
            <div key={action}>
              <dt>{action}</dt>
              <dd>
                <kbd>{keys}</kbd>
              </dd>
            </div>
          ))}
        </dl>
        <p className="muted">Everything runs in this browser. Your model is sent nowhere.</p>
      </Popup>
    </Popover.Root>
  );
}
