import { ChevronDown } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement } from 'react';
import { openModel } from '../state/draft';
import { EXAMPLES } from './examples';

export function ExamplesMenu(): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="button quiet">
        Examples <ChevronDown className="roomy-only" />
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
