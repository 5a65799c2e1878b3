// Which earlier versions of a draft are kept.
import type { ModelDocument } from '../../../state/document';
import type { StoredDraft } from './database';

export const MAX_VERSIONS = 40;
const INTERVAL_MILLISECONDS = 2 * 60_000;
const LARGE_LOSS_CHARACTERS = 100;

/** How much of `before` lies between the start and the end that the two texts share. */
function charactersLost(before: string, after: string): number {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) start++;
  let end = 0;
  while (start + end < most && before[before.length - 1 - end] === after[after.length - 1 - end]) end++;
  return before.length - start - end;
}

/** Whether what is stored should be put aside before `next` replaces it. */
export function deservesVersion({ document, versioned }: StoredDraft, next: ModelDocument, now: number): boolean {
  if (now - versioned >= INTERVAL_MILLISECONDS) return true;
  return (['source', 'additions'] as const).some((field) => {
    const before = document[field] ?? '';
    return charactersLost(before, next[field] ?? '') > Math.min(LARGE_LOSS_CHARACTERS, before.length / 2);
  });
}

/** Of ascending revisions, the one whose loss leaves the smallest gap for its age. Never the first or the last. */
export function mostDispensable(revisions: readonly number[]): number {
  const newest = revisions[revisions.length - 1];
  const gaps = revisions.slice(1, -1).map((revision, i) => (revisions[i + 2] - revisions[i]) / (newest - revision));
  return revisions[1 + gaps.indexOf(Math.min(...gaps))];
}
