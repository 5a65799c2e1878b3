import type { Location, PropertyResult, SetReference } from '../../engine';
import type { Run } from './run';
import { isStale, type LabState, NO_SELECTION, type Selection, type Subject, useLab } from './store';

export function hasStateSet({ kind, verdict }: PropertyResult): boolean {
  return (kind === 'ctl' || kind === 'invar') && (verdict === 'true' || verdict === 'false');
}

/** The user's choice, else the first thing that went wrong, else the first property. */
export function shownSubject({ selection, results }: LabState): Subject | null {
  if (!results) return null;
  if (selection.subject !== null) return selection.subject;
  const failed = results.properties.findIndex(({ verdict }) => verdict === 'false');
  if (failed >= 0) return failed;
  if (results.deadlock) return 'deadlock';
  return results.properties.length > 0 ? 0 : null;
}

/** The part of a selection that still means something in newer results. */
export function carryOver(selection: Selection, results: Run): Selection {
  const { subject, set } = selection;
  const ended = results.status !== 'running';
  const subjectGone =
    subject === 'deadlock'
      ? ended && !results.deadlock
      : typeof subject === 'number' && subject >= results.properties.length;
  const setGone =
    ('index' in set && set.index >= results.properties.length) ||
    ('iteration' in set && ended && set.iteration >= results.iterations);
  return { ...selection, subject: subjectGone ? null : subject, set: setGone ? NO_SELECTION.set : set };
}

export function selectSet(set: SetReference): void {
  useLab.setState(({ selection }) => ({
    selection: { ...selection, subject: 'index' in set ? set.index : selection.subject, set },
  }));
}

export function selectSubject(subject: Subject): void {
  const state = useLab.getState();
  const property = typeof subject === 'number' ? state.results?.properties[subject] : undefined;
  const drawable = typeof subject === 'number' && property && hasStateSet(property);
  useLab.setState({
    selection: { ...state.selection, subject, set: drawable ? { kind: 'property', index: subject } : NO_SELECTION.set },
  });
  if (property && !isStale(state)) reveal(property, false);
}

export function reveal(location: Location, focus: boolean): void {
  useLab.setState({ reveal: { location, focus } });
}
