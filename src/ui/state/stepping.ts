import { selectSet } from './selection';
import { useLab } from './store';

function position(): number {
  const { set } = useLab.getState().selection;
  return 'iteration' in set ? set.iteration : 0;
}

export function stepTo(iteration: number): void {
  const length = useLab.getState().results?.iterations ?? 0;
  if (length > 0) selectSet({ kind: 'reached', iteration: Math.max(0, Math.min(length - 1, iteration)) });
}

export function stepFirst(): void {
  stepTo(0);
}

export function stepBack(): void {
  stepTo(position() - 1);
}

export function stepForward(): void {
  stepTo(position() + 1);
}

export function stepLast(): void {
  stepTo(Infinity);
}
