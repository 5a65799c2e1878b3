import { type ReactElement, type ReactNode, useSyncExternalStore } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';

const narrowScreen = matchMedia('(max-width: 860px)');

function watchScreen(onChange: () => void): () => void {
  narrowScreen.addEventListener('change', onChange);
  return () => narrowScreen.removeEventListener('change', onChange);
}

export function useNarrowScreen(): boolean {
  return useSyncExternalStore(watchScreen, () => narrowScreen.matches);
}

interface SplitProps {
  readonly orientation: 'horizontal' | 'vertical';
  /** The first child's share at the start. */
  readonly share: string;
  readonly children: readonly [ReactNode, ReactNode];
}

/** Two panes with a gap to drag, or whichever of them is there. On a narrow screen they just follow each other. */
export function Split({ orientation, share, children: [first, second] }: SplitProps): ReactElement {
  const narrow = useNarrowScreen();
  if (narrow || !first || !second) {
    return (
      <>
        {first}
        {second}
      </>
    );
  }
  return (
    <Group className="split" orientation={orientation}>
      <Panel defaultSize={share} minSize="15%">
        {first}
      </Panel>
      <Separator className="separator" aria-label="Resize the panes" />
      <Panel minSize="15%">{second}</Panel>
    </Group>
  );
}
