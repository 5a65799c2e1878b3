import { readFileSync } from 'node:fs';
import { decodeText, type Report } from '../engine';

export const EXIT = { holds: 0, fails: 1, error: 2, limit: 3, internal: 4 } as const;

/** The call is wrong, or its file cannot be read. */
export class UsageError extends Error {}

export function exitStatus({ status, properties }: Report): number {
  if (status !== 'ok') return EXIT[status];
  return properties.some(({ verdict }) => verdict === 'false') ? EXIT.fails : EXIT.holds;
}

/** The report of a run that never reached a model. */
export function failureReport(status: 'error' | 'internal', code: string, message: string): Report {
  const nowhere = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { status, diagnostics: [{ severity: 'error', code, message, ...nowhere }], properties: [] };
}

const READ_FAILURES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** `-` is standard input. */
export function readSource(file: string): string {
  try {
    return decodeText(readFileSync(file === '-' ? 0 : file));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot read ${file}: ${READ_FAILURES[code] ?? message}.`);
  }
}
