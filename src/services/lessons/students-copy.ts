import type { Lesson } from './lesson';
import { SECRET_FENCES, sectionsOf } from './sections';

/** An assignment's file without its answers, hidden checks and samples. A lesson's is the file itself. */
export function studentsCopy({ text, steps, isAssignment }: Lesson): string {
  if (!isAssignment) return text;
  const lines: (string | null)[] = text.split(/\r\n?|\n/);
  for (const { fences } of sectionsOf(text))
    for (const { kind, line, lastLine } of fences)
      if (SECRET_FENCES.includes(kind)) lines.fill(null, line - (lines[line - 2] === '' ? 2 : 1), lastLine);
  for (const { exercise } of steps) {
    if (exercise?.kind === 'formula') lines[exercise.line - 1] = `formula: ? ${exercise.logic ?? ''}`.trim();
    const count = exercise?.kind === 'model' ? exercise.requirements.filter(({ hidden }) => hidden).length : 0;
    if (exercise && count > 0) lines[exercise.line - 1] += `\nwithheld: ${count}`;
  }
  return lines.filter((line) => line !== null).join('\n');
}
