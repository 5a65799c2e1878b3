import { useMemo } from 'react';
import type { LanguageService } from '../../../workers/language.worker';
import type { Diagnostic } from '../../engine';
import { Connection } from './connection';
import { latestOnly } from './latest-only';
import { useLab } from './store';

let connection: Connection<LanguageService> | undefined;

export const diagnoseDraft = latestOnly(async () => {
  if (!connection?.open) {
    connection = new Connection(
      new Worker(new URL('../../../workers/language.worker.ts', import.meta.url), { type: 'module' }),
    );
  }
  const { source } = useLab.getState().draft;
  // Should this worker fail, the check still reports every problem.
  const diagnostics = await connection.call((service) => service.diagnose(source)).catch(() => []);
  useLab.setState({ live: { source, diagnostics } });
});

const SEVERITY_ORDER = { error: 0, warning: 1, info: 2 } as const;

export function problemKey({ line, column, code, message }: Diagnostic): string {
  return `${line}:${column}:${code}:${message}`;
}

/** The message, with the values that trigger it. */
export function describeProblem({ message, valuation = {} }: Diagnostic): string {
  const values = Object.entries(valuation).map(([name, value]) => `${name} = ${value}`);
  return values.length > 0 ? `${message}\nFor example when ${values.join(', ')}` : message;
}

export interface Problems {
  readonly diagnostics: readonly Diagnostic[];
  /** False in the moment between a keystroke and its diagnosis, when places may have moved. */
  readonly current: boolean;
}

/** The language worker's problems and, if it read the same text, the check's. Errors come first. */
export function useProblems(): Problems {
  const live = useLab((state) => state.live);
  const checked = useLab(({ run, draft }) => (run?.source === draft.source ? run.diagnostics : undefined));
  const liveIsCurrent = useLab((state) => state.live?.source === state.draft.source);
  return useMemo(() => {
    const typed = checked && !liveIsCurrent ? [] : (live?.diagnostics ?? []);
    const distinct = new Map([...typed, ...(checked ?? [])].map((problem) => [problemKey(problem), problem]));
    const diagnostics = [...distinct.values()].sort(
      (left, right) => SEVERITY_ORDER[left.severity] - SEVERITY_ORDER[right.severity] || left.line - right.line,
    );
    return { diagnostics, current: liveIsCurrent || checked !== undefined };
  }, [live, checked, liveIsCurrent]);
}
