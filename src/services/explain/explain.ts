import type { CheckOptions, Report } from '../check';
import type { Diagnostic } from '../load';
import type { Universe } from './queries';
import { Session } from './session';

export interface Explanation extends Pick<Report, 'status' | 'diagnostics'> {
  readonly equation?: string;
  readonly iterates: readonly { readonly states: string; readonly nodes: number; readonly equation: string }[];
}

function failure(status: Report['status'], code: string, message: string): Explanation {
  const diagnostic: Diagnostic = { severity: 'error', code, message, line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { status, diagnostics: [diagnostic], iterates: [] };
}

/** The textbook iterates of a formula's outermost fixpoint. */
export function explain(source: string, text: string, universe: Universe, options: CheckOptions = {}): Explanation {
  const session = new Session(source, {
    ...options,
    timeoutSeconds: options.timeoutSeconds ?? Number.POSITIVE_INFINITY,
  });
  session.load();
  const { status, diagnostics } = session.report();
  if (status !== 'ok') return { status, diagnostics, iterates: [] };
  try {
    const formula = session.query('formula', { source: { text }, universe });
    if (formula.parts.length === 0) return { status: 'error', diagnostics: formula.diagnostics, iterates: [] };
    // Breadth first, so that the outermost comes first.
    const parts = [formula.parts[0]];
    for (const part of parts) parts.push(...part.operands.map((id) => formula.parts[id]));
    const part = parts.find(({ equation }) => /^[μν]/.test(equation ?? '')) ?? parts.find(({ equation }) => equation);
    if (!part)
      return failure('error', 'no-fixpoint', 'The formula has no CTL or μ-calculus operator, so it has no iterates.');
    const of = { kind: 'subformula', of: { source: { text }, id: part.id }, universe } as const;
    const { equation, length } = session.query('fixpoint', { of });
    const iterates = Array.from({ length }, (_, iteration) => {
      const iterate = session.query('iterate', { of, iteration });
      return { states: iterate.states, nodes: iterate.nodes, equation: iterate.equation };
    });
    return { status, diagnostics, equation, iterates };
  } catch (error) {
    const { code, message } = error as Error & { code?: string };
    return failure(code ? 'limit' : 'internal', code ?? 'internal', message);
  }
}
