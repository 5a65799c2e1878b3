import { fetchDiagram } from './engine-client';
import { latestOnly } from './latest-only';
import { type LabState, useLab } from './store';

/** More than this is a tangle on any screen. */
const MAX_NODES = 250;
const REFRESH_MILLISECONDS = 1000;

let refresh: ReturnType<typeof setTimeout> | undefined;

const draw = latestOnly(async () => {
  clearTimeout(refresh);
  const { results, selection } = useLab.getState();
  if (!results) return;
  const { set } = selection;
  const asked = performance.now();
  useLab.setState({ drawing: true });
  const outcome = await fetchDiagram(set, MAX_NODES).then(
    (diagram) => ({ diagram }),
    (error: Error) => ({ failure: error.message }),
  );
  const now = useLab.getState();
  // The last diagram of a set is better than none when Stop has taken the worker with it.
  const keepLast = 'failure' in outcome && now.picture?.runId === results.id && now.picture.set === set;
  const wanted = now.results?.id === results.id && !(keepLast && now.picture?.diagram);
  const picture = { set, runId: results.id, complete: results.reachable !== undefined, ...outcome };
  useLab.setState({ drawing: false, picture: wanted ? picture : now.picture });
  if (now.results?.status === 'running' && (set.kind === 'reachable' || 'failure' in outcome)) {
    // Drawing takes the check's time, so a costly diagram is redrawn seldom.
    refresh = setTimeout(draw, Math.max(REFRESH_MILLISECONDS, 10 * (performance.now() - asked)));
  }
});

/** Keeps the picture in step with the selection and the results. */
export function followSelection(state: LabState, previous: LabState): void {
  if (
    state.selection.set !== previous.selection.set ||
    state.results?.id !== previous.results?.id ||
    state.results?.status !== previous.results?.status
  ) {
    draw();
  }
}
