// The submissions in a file, which may be a zip of many.
import { unzipSync } from 'fflate';
import { decodeText } from '../files';
import type { Submission } from './marks';

/** Of one submission. */
export const MOST_BYTES = 4 * 2 ** 20;
const MOST_UNPACKED_BYTES = 512 * 2 ** 20;
/** A course's site hands out a zip, in which students' own zips may lie. */
const DEEPEST_ZIP = 2;

/** Whether a file in a folder or a zip is taken for a submission. */
export function isSubmissionName(name: string): boolean {
  return !/(^|\/)(\.[^./]|__MACOSX\/)/.test(name) && /\.(smv|json|zip|cell|bench|blif|aag|aig|txt)$/i.test(name);
}

const unread = (file: string, failure: string): Submission => ({ file, text: '', failure });
const tooLarge = (file: string): Submission => unread(file, `It is larger than ${MOST_BYTES / 2 ** 20} MB.`);

/** `onSkipped` is told of each file in a zip that is no submission. What cannot be read has a `failure`. */
export function submissionsIn(
  file: string,
  bytes: Uint8Array,
  onSkipped: (file: string) => void,
  depth = 0,
): Submission[] {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b || bytes[2] > 8)
    return [bytes.length > MOST_BYTES ? tooLarge(file) : { file, text: decodeText(bytes) }];
  if (depth >= DEEPEST_ZIP) return [unread(file, 'It is a zip within a zip within a zip.')];
  const sizes = new Map<string, number>();
  try {
    unzipSync(bytes, {
      filter: ({ name, originalSize }) => !sizes.set(name, Math.max(originalSize, sizes.get(name) ?? 0)),
    });
  } catch {
    return [unread(file, 'It is a damaged zip.')];
  }
  let room = depth === 0 ? MOST_UNPACKED_BYTES : 2 * MOST_BYTES;
  return [...sizes].flatMap(([name, size]) => {
    const path = `${file}/${name}`;
    if (!isSubmissionName(name)) {
      if (!name.endsWith('/')) onSkipped(path);
      return [];
    }
    if (size > MOST_BYTES) return tooLarge(path);
    room -= size;
    if (room < 0) return unread(path, 'Its zip holds too much.');
    try {
      // One at a time, so that a damaged one costs only itself.
      const [content] = Object.values(unzipSync(bytes, { filter: (entry) => entry.name === name }));
      return submissionsIn(path, content, onSkipped, depth + 1);
    } catch {
      return unread(path, 'It is damaged in its zip.');
    }
  });
}
