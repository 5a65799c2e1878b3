// The one file that a student hands in. docs/reference/formats.md specifies it.
import * as v from 'valibot';

const FORMAT = 'fixpoint-lab answers';
const VERSION = 1;

const Schema = v.object({
  student: v.string(),
  /** The students' copy, so that the file can be opened and worked on again. Grading never reads its text. */
  assignment: v.object({ name: v.string(), title: v.string(), text: v.string() }),
  answers: v.array(v.object({ exercise: v.string(), text: v.string() })),
});

export type HandIn = v.InferOutput<typeof Schema>;

export function isHandInName(name: string): boolean {
  return /\.json$/i.test(name);
}

export function writeHandIn({ student, answers, assignment }: HandIn): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, student, answers, assignment }, null, 2)}\n`;
}

/** Throws an error that says what is wrong with the file. */
export function readHandIn(text: string): HandIn {
  let parsed: { format?: unknown; version?: unknown } | null;
  try {
    parsed = JSON.parse(text);
  } catch {
    throw new Error('It is damaged, or no file of answers.');
  }
  if (parsed?.format !== FORMAT) throw new Error('It is no file of answers.');
  if (Number(parsed.version) > VERSION) throw new Error('It is in a newer format than this copy reads.');
  const result = v.safeParse(Schema, parsed);
  if (!result.success) throw new Error('It is a damaged file of answers.');
  return result.output;
}
