import { Interrupted } from './connection';
import { halt, runCheck } from './engine-client';
import type { Draft } from './run';
import { isSlow, type Run, RunRecorder, SLOW_MILLISECONDS } from './run';
import { carryOver } from './selection';
import { checkOptions, isRunOf, useApp } from './store';

const TYPING_PAUSE_MILLISECONDS = 140;
const PUBLISH_MILLISECONDS = 100;

/** Counts requests to check or stop; a run is wanted only while its own is the last. */
let lastRequest = 0;
/** Runs up to this one belong to a model that is no longer open. */
let forgottenUpTo = 0;
let underWay: Promise<void> = Promise.resolve();
let typingPause: ReturnType<typeof setTimeout> | undefined;

function publish(run: Run): void {
  if (run.id <= forgottenUpTo) return;
  useApp.setState(({ selection, results, openings }) =>
    run.loaded
      ? {
          run,
          results: run,
          selection: carryOver(selection, run),
          openings: !results || results.id === run.id ? openings : [],
        }
      : { run },
  );
}

async function record(id: number, draft: Draft): Promise<void> {
  const recorder = new RunRecorder(id, draft);
  const wanted = (): boolean => id === lastRequest;
  const slowness = setTimeout(() => wanted() && useApp.setState({ slow: true }), SLOW_MILLISECONDS);
  let publishing: ReturnType<typeof setTimeout> | undefined;
  let ended = false;
  let hasVerdict = false;
  const start = performance.now();
  publish(recorder.snapshot());
  try {
    const report = await runCheck(id, draft.source, checkOptions(draft), (event) => {
      if (ended) return;
      recorder.record(event);
      if (event.type === 'property' && !hasVerdict) {
        hasVerdict = true;
        // The user has been waiting for this one.
        if (performance.now() - start > 2 * PUBLISH_MILLISECONDS) publish(recorder.snapshot());
      }
      // Events are gathered, so a small model is shown once and whole, and a large one does not flood React.
      publishing ??= setTimeout(() => {
        publishing = undefined;
        publish(recorder.snapshot());
      }, PUBLISH_MILLISECONDS);
    });
    recorder.finish(report, !wanted());
  } catch (error) {
    if (error instanceof Interrupted) recorder.interrupt();
    else recorder.crash(error instanceof Error ? error.message : String(error));
  }
  ended = true;
  clearTimeout(slowness);
  clearTimeout(publishing);
  const run = recorder.snapshot();
  publish(run);
  if (wanted() && run.loaded) useApp.setState({ slow: isSlow(run) });
}

async function clearTheWay(): Promise<number> {
  clearTimeout(typingPause);
  const request = ++lastRequest;
  await halt();
  await underWay;
  return request;
}

export async function check(): Promise<void> {
  const request = await clearTheWay();
  if (request === lastRequest) underWay = record(request, useApp.getState().draft);
}

export async function stop(): Promise<void> {
  if (useApp.getState().run?.status === 'running') useApp.setState({ slow: true });
  await clearTheWay();
}

/** Checks when typing pauses, unless the model is slow and the user has not asked for it. */
export function checkSoon(isAskedFor = false): void {
  clearTimeout(typingPause);
  typingPause = setTimeout(() => {
    const { slow, run, draft } = useApp.getState();
    if ((isAskedFor || !slow) && !isRunOf(run, draft)) void check();
  }, TYPING_PAUSE_MILLISECONDS);
}

/** Starts afresh with another model: nothing that the last one's check still sends is shown. */
export function checkAfresh(): void {
  forgottenUpTo = lastRequest;
  useApp.setState({
    run: null,
    results: null,
    explained: null,
    openings: [],
    pointed: null,
    shownSet: 'selected',
    path: [],
    slow: false,
  });
  void check();
}
