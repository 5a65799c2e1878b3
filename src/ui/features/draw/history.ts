// The drawing is the model's text: each change is an edit of that, and undoing brings the earlier text back.
import { create } from 'zustand';
import { editDraft } from '../../state/draft';
import { useApp } from '../../state/store';

const MAX_REMEMBERED = 200;

interface Change {
  readonly from: string;
  readonly to: string;
}

type Direction = 'undo' | 'redo';

/** Both lists hold changes that can be made next, the first to be made last. */
const useHistory = create<Readonly<Record<Direction, readonly Change[]>>>(() => ({ undo: [], redo: [] }));

export function commit(source: string): void {
  const before = useApp.getState().draft.source;
  if (source === before) return;
  useHistory.setState(({ undo }) => ({
    undo: [...undo, { from: source, to: before }].slice(-MAX_REMEMBERED),
    redo: [],
  }));
  editDraft({ source });
}

/** Not once the text has been typed in, since that would be lost. The editor's own Undo goes back through both. */
export function useCanTravel(direction: Direction): boolean {
  const source = useApp(({ draft }) => draft.source);
  return useHistory((history) => history[direction].at(-1)?.from === source);
}

export function travel(direction: Direction): void {
  const history = useHistory.getState();
  const change = history[direction].at(-1);
  if (change?.from !== useApp.getState().draft.source) return;
  const back = direction === 'undo' ? 'redo' : 'undo';
  useHistory.setState({
    [direction]: history[direction].slice(0, -1),
    [back]: [...history[back], { from: change.to, to: change.from }],
  });
  editDraft({ source: change.to });
}
