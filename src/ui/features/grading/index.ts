// An instructor's table of submissions against a rubric.
import { useDialog } from '../../state/dialogs';
import type { LoadView } from '../../state/lazy-view';
import { useRubric } from '../../state/rubric';

export const loadGradeDialog: LoadView = () => import('./GradeDialog');

/** Files are graded while the table is open, and answers, zips and folders once there is a rubric. */
export async function takeForGrading(files: readonly File[], entries: readonly FileSystemEntry[]): Promise<boolean> {
  const has = (ending: RegExp): boolean => files.some(({ name }) => ending.test(name));
  const hasWork = has(/\.(json|zip)$/i) || entries.some(({ isDirectory }) => isDirectory);
  if (useDialog.getState() !== 'grade' && !(hasWork && (useRubric.getState() || has(/\.md$/i)))) return false;
  await (await import('./take-files')).takeFiles(files, entries);
  return true;
}
