// The stepper's actions. They move through the inner fixpoint while one is open.
import { focusOf } from './focus';
import { select } from './selection';
import { useApp } from './store';

const PLAY_MILLISECONDS = 900;
const FASTEST_MILLISECONDS = 100;
/** A long fixpoint plays faster, and then skips, so as to take about this long. */
const WHOLE_PLAY_MILLISECONDS = 15_000;

/** The iteration on show, and the number of iterates. */
export function stepperPosition(): { readonly iteration: number; readonly length: number } {
  const focus = focusOf(useApp.getState());
  return { iteration: focus?.iteration ?? 0, length: focus?.steps?.length ?? 0 };
}

function moveTo(wanted: number): void {
  const { length } = stepperPosition();
  if (length === 0) return;
  const { selection, explained, shownSet } = useApp.getState();
  const iteration = Math.max(0, Math.min(length - 1, wanted));
  if (shownSet !== 'selected' && shownSet !== 'change') useApp.setState({ shownSet: 'selected' });
  select(
    selection.inner && explained?.inner ? { inner: { ...selection.inner, iteration } } : { iteration, inner: null },
  );
}

export function stepTo(iteration: number): void {
  useApp.setState({ playing: false });
  moveTo(iteration);
}

export function stepFirst(): void {
  stepTo(0);
}

export function stepBack(): void {
  stepTo(stepperPosition().iteration - 1);
}

export function stepForward(): void {
  stepTo(stepperPosition().iteration + 1);
}

export function stepLast(): void {
  stepTo(Infinity);
}

let timer: ReturnType<typeof setTimeout> | undefined;

function playOn(): void {
  const { iteration, length } = stepperPosition();
  if (iteration >= length - 1) {
    useApp.setState({ playing: false });
    return;
  }
  const pause = Math.max(FASTEST_MILLISECONDS, Math.min(PLAY_MILLISECONDS, WHOLE_PLAY_MILLISECONDS / length));
  timer = setTimeout(() => {
    if (!useApp.getState().playing) return;
    moveTo(iteration + Math.max(1, Math.round((length * pause) / WHOLE_PLAY_MILLISECONDS)));
    playOn();
  }, pause);
}

/** At the end, it plays again from the start. */
export function togglePlay(): void {
  clearTimeout(timer);
  const playing = !useApp.getState().playing;
  useApp.setState({ playing });
  if (!playing) return;
  const { iteration, length } = stepperPosition();
  moveTo(iteration >= length - 1 ? 0 : iteration + 1);
  playOn();
}

/** Opens the fixpoint for one fairness constraint that gave the iterate on show, or with null closes it. */
export function openInner(constraint: number | null): void {
  useApp.setState({ playing: false });
  if (constraint === null) select({ inner: null });
  else
    select({ inner: { constraint, iteration: 1 }, iteration: Math.max(1, useApp.getState().selection.iteration ?? 1) });
}

/** Opens each inner fixpoint in turn, and then closes the last. */
export function openNextInner(): void {
  const { selection, explained } = useApp.getState();
  const next = (selection.inner?.constraint ?? -1) + 1;
  openInner(next < (explained?.outer?.inner.length ?? 0) ? next : null);
}
