import { useSyncExternalStore } from 'react';
import { useApp } from '../state/store';

/** At 1280 × 720, presenting makes the smallest type 18 px. It grows with the display. */
const PRESENTING = 1.5;

function watchWindow(onChange: () => void): () => void {
  addEventListener('resize', onChange);
  return () => removeEventListener('resize', onChange);
}

/** How much larger than usual the type is, for views that work out sizes themselves. */
export function useTypeScale(): number {
  const display = useSyncExternalStore(watchWindow, () =>
    Math.max(0.8, Math.min(innerWidth / 1280, innerHeight / 720)),
  );
  return useApp((state) => state.presenting) ? PRESENTING * display : 1;
}
