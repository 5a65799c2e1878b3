import type { FormulaSource, Universe } from '../../services/explain';
import { VIEWS } from '../../services/files';
import type { Location, Valuation } from '../../services/load';
import type { Subject } from './explained';
import { isHeavy, type Run } from './run';
import { type AppState, isStale, NO_SELECTION, type Opening, type Selection, useApp, type ViewName } from './store';

const FROM_THE_START = { part: null, iteration: null, inner: null } as const;

/**
 * The user's choice, else the first thing that went wrong, else the first property. A heavy model is explained only
 * when the user asks, and until then shows the search that was made anyway.
 */
export function shownSubject({ selection: { subject }, results, tab }: AppState): Subject | null {
  if (!results) return null;
  const fits = typeof subject === 'number' ? subject < results.properties.length : subject !== null;
  if (fits && (subject !== 'reachability' || tab !== 'trace')) return subject;
  if (tab !== 'trace' && isHeavy(results)) return 'reachability';
  const failed = results.properties.findIndex(({ verdict }) => verdict === 'false');
  if (failed >= 0) return failed;
  if (results.deadlock && (tab === 'trace' || results.properties.length === 0)) return 'deadlock';
  return results.properties.length > 0 ? 0 : 'reachability';
}

export function sourceOf(subject: Subject | null, { tried }: Selection): FormulaSource | undefined {
  if (subject === 'tried') return { text: tried };
  return typeof subject === 'number' ? { property: subject } : undefined;
}

/** Sets range over all states until the reachable ones are known, since that search may never end. */
export function chosenUniverse({ selection, results }: AppState): Universe {
  return results?.reachable === undefined ? 'all' : selection.universe;
}

/** The same, unless the steps of a SAT engine are on show, which choose their own. */
export function universeOf(state: AppState): Universe {
  const { explained } = state;
  return explained?.outer?.of.kind === 'script' ? explained.universe : chosenUniverse(state);
}

/** The part of a selection that still means something in newer results. */
export function carryOver(selection: Selection, results: Run): Selection {
  const { subject } = selection;
  const gone =
    subject === 'deadlock'
      ? results.deadlock === false
      : typeof subject === 'number' && subject >= results.properties.length;
  return gone ? { ...selection, ...FROM_THE_START, subject: NO_SELECTION.subject } : selection;
}

/** Changes the selection, and with that makes the subject on show the user's own choice. */
export function select(changes: Partial<Selection>): void {
  useApp.setState((state) => ({ selection: { ...state.selection, subject: shownSubject(state), ...changes } }));
}

export function selectSubject(subject: Subject): void {
  const state = useApp.getState();
  const isNew = subject !== shownSubject(state);
  useApp.setState({
    selection: { ...state.selection, ...(isNew && FROM_THE_START), subject },
    shownSet: 'selected',
    openings: [],
    playing: false,
  });
  const property = typeof subject === 'number' ? state.results?.properties[subject] : undefined;
  if (property && !isStale(state)) reveal(property, false);
}

export function tryFormula(text: string): void {
  useApp.setState(({ selection, tab }) => ({
    selection: { ...selection, ...FROM_THE_START, subject: 'tried', tried: text },
    tab: tab === 'trace' ? tab : 'explain',
    shownSet: 'selected',
    openings: [],
    playing: false,
  }));
}

export function selectPart(part: number): void {
  useApp.setState({ shownSet: 'selected', playing: false });
  select({ ...FROM_THE_START, part });
}

/** Goes to the next or the previous of `count` things, round and round. */
function turn(from: number, by: number, count: number): number {
  return from < 0 && by < 0 ? count - 1 : (from + by + count) % count;
}

export function selectNextPart(by: 1 | -1): void {
  const { explained, selection } = useApp.getState();
  const count = explained?.formula?.parts.length ?? 0;
  if (count > 0) selectPart(turn(selection.part ?? explained?.part?.id ?? -1, by, count));
}

export function selectNextProperty(by: 1 | -1): void {
  const state = useApp.getState();
  const subject = shownSubject(state);
  const count = state.results?.properties.length ?? 0;
  if (count > 0) selectSubject(turn(typeof subject === 'number' ? subject : -1, by, count));
}

export function showTab(tab: string): void {
  useApp.setState({ tab, playing: false, pointed: null });
}

export function showTrace(subject: Subject): void {
  selectSubject(subject);
  showTab('trace');
}

/** Shows why a subformula has its value in a state. `depth` of the openings so far stay above it. */
export function openEvidence(opening: Opening, depth: number): void {
  select({});
  useApp.setState(({ openings }) => ({ openings: [...openings.slice(0, depth), opening] }));
  showTab('trace');
}

/** The last view stays, so that the tab is never empty. */
export function toggleView(view: ViewName): void {
  const shown = useApp.getState().views;
  const views = VIEWS.filter((other) => shown.includes(other) !== (other === view));
  if (views.length > 0) useApp.setState({ views });
}

export function pointAt(pointed: Valuation | null): void {
  useApp.setState({ pointed });
}

export function reveal(location: Location, focus: boolean): void {
  useApp.setState({ reveal: { location, focus } });
}

/** Whether a later check's results have taken the place of those on show. The first after opening a model do not. */
export function hasNewResults({ results }: AppState, previous: AppState): boolean {
  return previous.results !== null && results?.id !== previous.results.id;
}

/** While presenting, the charts take the room under the results, unless a lesson has it. */
export function hasChartsAside({ presenting, lesson, tab, views }: AppState): boolean {
  return presenting && !lesson && tab === 'explain' && views.includes('charts') && views.length > 1;
}
