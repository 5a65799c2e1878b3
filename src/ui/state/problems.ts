import type { Remote } from 'comlink';
import { useMemo } from 'react';
import type { LanguageService } from '../../../workers/language.worker';
import type { Source } from '../../services/language';
import type { Diagnostic, Location } from '../../services/load';
import { Connection } from './connection';
import { useFindings } from './findings';
import { latestOnly } from './latest-only';
import { checkOptions, isRunOf, useApp } from './store';

const MOST_HEAD_START_MILLISECONDS = 1500;

let connection: Connection<LanguageService> | undefined;
let headStart: Promise<void> | undefined;

/** Keeps the language worker from taking a core until the next check has a verdict. That check reports every problem too. */
export function giveCheckAHeadStart(): void {
  const earlier = useApp.getState().run?.id;
  headStart = new Promise((resolve) => {
    const end = (): void => {
      unsubscribe();
      clearTimeout(timer);
      resolve();
    };
    const timer = setTimeout(end, MOST_HEAD_START_MILLISECONDS);
    const unsubscribe = useApp.subscribe(({ run }) => {
      if (!run || run.id === earlier) return;
      if (run.status !== 'running' || run.properties.some(({ verdict }) => verdict !== 'unknown')) end();
    });
  });
}

/** Undefined if the worker fails: editing goes on without its help, and the check still reports every problem. */
export async function askLanguage<T>(
  question: (service: Remote<LanguageService>) => Promise<T>,
): Promise<T | undefined> {
  await headStart;
  if (!connection?.open) {
    connection = new Connection(
      new Worker(new URL('../../../workers/language.worker.ts', import.meta.url), { type: 'module' }),
    );
  }
  return connection.call(question).catch(() => undefined);
}

export function draftSource(): Source {
  const { draft } = useApp.getState();
  return { text: draft.source, options: checkOptions(draft) };
}

export const diagnoseDraft = latestOnly(async () => {
  const { text, options } = draftSource();
  const diagnostics = await askLanguage((service) => service.diagnose(text, options));
  useApp.setState({ live: { source: text, diagnostics: diagnostics ?? [] } });
});

/** Whether a place is in this file, or without one in the model's own text. One in a tried formula is in neither. */
export function isInText(location: Location, file: string | undefined): boolean {
  return location.file === file && location.formula === undefined;
}

export function isInMainText(location: Location): boolean {
  return isInText(location, undefined);
}

const SEVERITY_ORDER = { error: 0, warning: 1, info: 2 } as const;

export function problemKey({ file = '', line, column, code, message }: Diagnostic): string {
  return `${file}:${line}:${column}:${code}:${message}`;
}

/** The message, with the values that trigger it. */
export function describeProblem({ message, valuation = {} }: Diagnostic): string {
  const values = Object.entries(valuation).map(([name, value]) => `${name} = ${value}`);
  // The message itself gives the first few.
  const isSaid = values.every((value) => message.includes(value));
  return isSaid ? message : `${message}\nFor example when ${values.join(', ')}`;
}

export interface Problems {
  readonly diagnostics: readonly Diagnostic[];
  /** False in the moment between a keystroke and its diagnosis, when places may have moved. */
  readonly current: boolean;
}

/** The language worker's problems and, if it read the same text, the check's and lint's. Errors come first. */
export function useProblems(): Problems {
  const live = useApp((state) => state.live);
  const checked = useApp(({ run, draft }) => (isRunOf(run, draft) ? run?.diagnostics : undefined));
  const liveIsCurrent = useApp((state) => state.live?.source === state.draft.source);
  const [linted, uncovered] = [useFindings('lint'), useFindings('coverage')];
  return useMemo(() => {
    const typed = checked && !liveIsCurrent ? [] : (live?.diagnostics ?? []);
    const dead = new Set(checked?.flatMap(({ code, line }) => (code === 'dead-branch' ? line : [])));
    // A subformula that does not matter is often meant, so it is said under its verdict alone.
    const findings = [...linted, ...uncovered].filter(
      ({ code, line }) => code !== 'irrelevant-subformula' && !(code === 'branch-never-taken' && dead.has(line)),
    );
    const distinct = new Map(
      [...typed, ...(checked ?? []), ...findings].map((problem) => [problemKey(problem), problem]),
    );
    const diagnostics = [...distinct.values()].sort(
      (left, right) => SEVERITY_ORDER[left.severity] - SEVERITY_ORDER[right.severity] || left.line - right.line,
    );
    return { diagnostics, current: liveIsCurrent || checked !== undefined };
  }, [live, checked, liveIsCurrent, linted, uncovered]);
}
