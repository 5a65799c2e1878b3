import { SlidersHorizontal } from 'lucide-react';
import { Popover } from 'radix-ui';
import { lazy, type ReactElement, Suspense, useEffect } from 'react';
import { showMethods, useMethodsPanel, useOptions } from '../../state/choose-options';
import { commandHint, registerCommands } from '../../state/command-registry';
import { Boundary } from '../../widgets/Boundary';
import { useNarrowScreen } from '../../widgets/Split';

const COMMAND = { id: 'methods', title: 'Methods and limits', keys: ['Alt+W'], run: () => showMethods() };

/** It opens only once it has loaded, so that there is a control for the focus to go to. */
const Panel = lazy(async () => {
  const { default: MethodsPanel } = await import('./MethodsPanel');
  return {
    default: ({ side }: { readonly side: 'top' | 'right' }): ReactElement => (
      <Popover.Portal>
        <Popover.Content
          className="popup methods-popup"
          aria-label="Methods"
          side={side}
          sideOffset={12}
          collisionPadding={8}
        >
          <MethodsPanel />
        </Popover.Content>
      </Popover.Portal>
    ),
  };
});

export function MethodsButton(): ReactElement {
  const open = useMethodsPanel();
  const narrow = useNarrowScreen();
  const chosen = Object.keys(useOptions()).length;
  useEffect(() => registerCommands([COMMAND]), []);
  return (
    <Popover.Root open={open} onOpenChange={showMethods}>
      <Popover.Trigger className="button quiet" title={commandHint(COMMAND)}>
        <SlidersHorizontal /> <span className="wide-only">Methods</span>
        {chosen > 0 && <span className="badge computed">{chosen} set</span>}
      </Popover.Trigger>
      <Boundary>
        <Suspense>{open && <Panel side={narrow ? 'top' : 'right'} />}</Suspense>
      </Boundary>
    </Popover.Root>
  );
}
