// Lessons: reading their files, taking them, and marking exercises.
import type { TextFile } from '../../state/text-file';

export async function openLesson(file: TextFile): Promise<void> {
  (await import('./taking')).openLessonFile(file);
}
export { WithLesson } from './WithLesson';

export const loadLessonListing = (): Promise<typeof import('./listing')> => import('./listing');
