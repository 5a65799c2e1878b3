// The editor: Monaco, its language features, and the texts beside the model.
import type { LoadView } from '../../state/lazy-view';

export { EditorPane } from './EditorPane';

/** For a page that may have no editor, and then should not fetch one. */
export const loadEditorPane: LoadView = async () => ({ default: (await import('./EditorPane')).EditorPane });
