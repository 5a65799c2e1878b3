import type { Problem } from '../model/problem';
import { ProblemList } from './problem-list';

const MOST_ERRORS = 200;

class Hopeless extends Error {}

class ImpatientList extends ProblemList {
  private errors = 0;

  override add(problem: Problem): void {
    super.add(problem);
    if (problem.severity === 'error' && ++this.errors > MOST_ERRORS) throw new Hopeless();
  }
}

/**
 * Runs `read`, and abandons it once it has met errors enough. An error costs far more than a correct line, so a large
 * file of the wrong kind would otherwise take minutes to refuse.
 */
export function untilHopeless<T>(problems: ProblemList, read: (found: ProblemList) => T): T | undefined {
  const found = new ImpatientList();
  try {
    return read(found);
  } catch (error) {
    if (error instanceof Hopeless) return undefined;
    throw error;
  } finally {
    for (const problem of found.all) problems.add(problem);
  }
}
