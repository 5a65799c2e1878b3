// Finds the submissions among files, folders and zips.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { isSubmissionName, MOST_BYTES, type Submission, submissionsIn } from '../services/grade';
import { UsageError } from './exit';
import { printable } from './print-report';
import { readSource } from './read-source';

const MOST_BYTES_OF_A_ZIP = 2 ** 30;

function skip(file: string): void {
  console.error(printable(`${file}: skipped, as no submission`));
}

function read(file: string): Submission[] {
  try {
    const isZip = /\.zip$/i.test(file);
    const isTooLarge = statSync(file).size > (isZip ? MOST_BYTES_OF_A_ZIP : MOST_BYTES);
    return submissionsIn(file, isTooLarge ? new Uint8Array(MOST_BYTES + 1) : readFileSync(file), skip);
  } catch (error) {
    return [{ file, text: '', failure: `It cannot be read: ${(error as Error).message}` }];
  }
}

/** A link is not followed: it could lead to a classmate's file, or to the solution. */
function inFolder(folder: string, rubric: string): Submission[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === '__MACOSX') return [];
    if (entry.isDirectory()) return inFolder(file, rubric);
    if (entry.isFile() && isSubmissionName(entry.name)) return realpathSync(file) === rubric ? [] : read(file);
    skip(file);
    return [];
  });
}

export function findSubmissions(files: readonly string[], rubric: string): Submission[] {
  return files.flatMap((file) => {
    if (file === '-') return { file, text: readSource(file) };
    if (!existsSync(file)) throw new UsageError(`Cannot read ${file}: there is no such file.`);
    return statSync(file).isDirectory() ? inFolder(file, rubric === '-' ? '' : realpathSync(rubric)) : read(file);
  });
}
