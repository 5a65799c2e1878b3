// The worker that marks answers and compares formulas. It needs nothing of the open model's check.
import type { Remote } from 'comlink';
import type { GradeService } from '../../../workers/grade.worker';
import type { Budget, Item, Question } from '../../services/grade';
import { Connection } from './connection';

export const BUDGET: Budget = { seconds: 10, megabytes: 512 };

export function connectGrader(): Connection<GradeService> {
  return new Connection(new Worker(new URL('../../../workers/grade.worker.ts', import.meta.url), { type: 'module' }));
}

let shared: Connection<GradeService> | undefined;

export function askGrader<Answer>(request: (service: Remote<GradeService>) => Promise<Answer>): Promise<Answer> {
  if (!shared?.open) shared = connectGrader();
  return shared.call(request);
}

export function markInWorker(question: Question, answer: string): Promise<Item[]> {
  return askGrader((service) => service.markExercise(question, answer, BUDGET));
}
