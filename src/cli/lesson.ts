import { validateLesson } from '../services/grade';
import { LessonFault, type LessonFile, readLesson, studentsCopy } from '../services/lessons';
import { EXIT, UsageError } from './exit';
import { printable } from './print-report';
import { readSource } from './read-source';

export interface BudgetFlags {
  readonly timeout: number;
  readonly maxMemory: number;
  readonly json?: boolean;
}

/** Reads a file of an instructor's, and locates a fault in it. */
export function readAs<Content>(file: string, read: (file: LessonFile) => Content): Content {
  const text = readSource(file);
  try {
    return read({ name: file, text });
  } catch (error) {
    throw new UsageError(
      error instanceof LessonFault ? `${file}:${error.line}: ${error.reason}` : `${file}: ${(error as Error).message}`,
    );
  }
}

export function validate(file: string, { timeout, maxMemory, json }: BudgetFlags): void {
  const lesson = readAs(file, readLesson);
  const findings = [...validateLesson(lesson, { seconds: timeout, megabytes: maxMemory })];
  const isValid = findings.every(({ severity }) => severity !== 'error');
  const exercises = lesson.steps.flatMap(({ exercise }) => exercise ?? []);
  const points = exercises.reduce((sum, exercise) => sum + (exercise.points ?? 0), 0);
  const summary = `${lesson.title} is in order. Exercises: ${exercises.length}.${lesson.isAssignment ? ` Points: ${points}.` : ''}`;
  const lines = findings.map(({ line, severity, message }) => `${file}:${line}: ${severity}: ${message}`);
  console.log(
    json
      ? JSON.stringify({ status: 'ok', diagnostics: findings })
      : printable([...lines, ...(isValid ? [summary] : [])].join('\n')),
  );
  process.exitCode = isValid ? EXIT.holds : EXIT.fails;
}

export function handOut(file: string): void {
  process.stdout.write(studentsCopy(readAs(file, readLesson)));
  process.exitCode = EXIT.holds;
}
