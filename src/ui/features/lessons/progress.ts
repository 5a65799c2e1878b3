// Which exercises have been solved in this browser.
import * as v from 'valibot';
import { create } from 'zustand';
import type { Lesson, Step } from '../../../services/lessons';

const STORAGE_KEY = 'fixpoint-lab.solved';

function stored(): string[] {
  try {
    return v.parse(v.array(v.string()), JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '[]'));
  } catch {
    return [];
  }
}

export const useSolved = create<ReadonlySet<string>>(() => new Set(stored()));

function keyOf({ title }: Lesson, step: Step): string {
  return `${title}\n${step.title}`;
}

export function markSolved(lesson: Lesson, step: Step): void {
  // Another tab may have solved others.
  const solved = new Set([...stored(), ...useSolved.getState(), keyOf(lesson, step)]);
  useSolved.setState(solved, true);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify([...solved]));
  } catch {
    // Without storage, progress lasts as long as the tab.
  }
}

export function isSolved(lesson: Lesson, step: Step, solved: ReadonlySet<string>): boolean {
  return solved.has(keyOf(lesson, step));
}

export function isFinished(lesson: Lesson, solved: ReadonlySet<string>): boolean {
  return lesson.steps.every((step) => !step.exercise || isSolved(lesson, step, solved));
}
