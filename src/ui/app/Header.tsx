import { ChevronDown, FolderOpen, Moon, Play, Sun } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement } from 'react';
import { openModel } from '../state/draft';
import { toggleTheme, useTheme } from '../state/theme';
import { IconButton } from '../views/shared/controls';
import { COMMANDS, commandHint, shortcutLabel } from './commands';
import { EXAMPLES } from './examples';
import { Help } from './Help';

function ExamplesMenu(): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="button quiet">
        Examples <ChevronDown />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="popup menu" align="start" sideOffset={6} collisionPadding={8}>
          {EXAMPLES.map(({ name, title, lesson, source }) => (
            <DropdownMenu.Item key={name} className="menu-item" onSelect={() => openModel(name, source)}>
              <strong>{title}</strong>
              <span className="muted">{lesson}</span>
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function Header(): ReactElement {
  const dark = useTheme() === 'dark';
  const { open, check } = COMMANDS;
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" width={26} height={26} />
        <span className="wide-only">Fixpoint Lab</span>
      </h1>
      <ExamplesMenu />
      <button type="button" className="button quiet" title={commandHint(open)} onClick={open.run}>
        <FolderOpen /> <span className="wide-only">Open</span>
      </button>
      <button type="button" className="button primary" title={commandHint(check)} onClick={check.run}>
        <Play /> Check <kbd aria-hidden>{shortcutLabel(check)}</kbd>
      </button>
      <IconButton label={dark ? 'Light theme' : 'Dark theme'} icon={dark ? Sun : Moon} onClick={toggleTheme} />
      <Help />
    </header>
  );
}
