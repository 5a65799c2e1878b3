import { closeSync, openSync, readSync } from 'node:fs';
import { decodeText, LIMITS } from '../services/files';
import { UsageError } from './exit';

const READ_FAILURES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Stops a byte past the file size limit, so that an endless stream ends too. */
function readBytes(descriptor: number): Buffer {
  const chunks: Buffer[] = [];
  const chunk = Buffer.allocUnsafe(2 ** 16);
  for (let total = 0; total <= LIMITS.fileSize; ) {
    const length = readSync(descriptor, chunk);
    if (length === 0) break;
    chunks.push(Buffer.from(chunk.subarray(0, length)));
    total += length;
  }
  return Buffer.concat(chunks);
}

/** `-` is standard input. */
export function readSource(file: string): string {
  try {
    const descriptor = file === '-' ? 0 : openSync(file, 'r');
    const bytes = readBytes(descriptor);
    if (file !== '-') closeSync(descriptor);
    // With a character for each byte, a text that is too large is refused by the engine, as it is in the page.
    return bytes.length > LIMITS.fileSize ? bytes.toString('latin1') : decodeText(bytes);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot read ${file}: ${READ_FAILURES[code] ?? message}.`);
  }
}
