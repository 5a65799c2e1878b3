// What lint and coverage have found. They run after the verdicts, in the debugger's worker.
import { create } from 'zustand';
import type { Finding, Findings } from '../../services/debug';
import { messageOf } from './asking';
import { debug } from './debugging';
import { isStale, useApp } from './store';

type Analysis = 'lint' | 'coverage';

export interface Analysed extends Partial<Findings> {
  readonly run: number;
  /** Whether the user asked for it. Without findings or a failure, it is under way. */
  readonly isAsked: boolean;
  readonly lines?: number;
  readonly failure?: string;
}

const useAnalyses = create<Partial<Record<Analysis, Analysed>>>(() => ({}));

export async function analyse(analysis: Analysis, isAsked: boolean): Promise<void> {
  const run = useApp.getState().results?.id;
  if (run === undefined) return;
  const started = { run, isAsked };
  useAnalyses.setState({ [analysis]: started });
  const outcome = await (analysis === 'lint' ? debug('lint', { isPatient: isAsked }) : debug('coverage', {})).catch(
    (error) => ({ failure: messageOf(error) }),
  );
  if (useAnalyses.getState()[analysis] === started) useAnalyses.setState({ [analysis]: { ...started, ...outcome } });
}

/** Undefined unless it belongs to the results on show. */
export function useAnalysis(analysis: Analysis): Analysed | undefined {
  const run = useApp((state) => state.results?.id);
  return useAnalyses((all) => (all[analysis]?.run === run ? all[analysis] : undefined));
}

const NONE: readonly Finding[] = [];

/** Those of the text in the editor. */
export function useFindings(analysis: Analysis): readonly Finding[] {
  const found = useAnalysis(analysis)?.diagnostics;
  return (!useApp(isStale) && found) || NONE;
}
