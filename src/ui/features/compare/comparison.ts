// The results of the Compare view. They outlast the tab, so a sweep goes on while another is shown.
import { create } from 'zustand';
import type { Experiments } from '../../../../workers/experiments';
import type { CheckOptions } from '../../../services/check';
import type { Sweep, SweepPoint } from '../../../services/sweep';
import { messageOf } from '../../state/asking';
import { type Connection, Interrupted } from '../../state/connection';
import { connectExperiments } from '../../state/experiments';
import type { Draft } from '../../state/run';
import { checkOptions, useApp } from '../../state/store';
import { openCellExample } from '../../widgets/cell-examples';
import { compareField } from './field';
import { type Preset, type Published, planOf } from './presets';

export interface Experiment {
  readonly source: string;
  readonly sweep: Sweep;
  readonly points: readonly SweepPoint[];
  readonly status: 'running' | 'done' | 'stopped';
  readonly failure?: string;
  readonly published?: Published;
}

export const useExperiment = create<Experiment | null>(() => null);

let connection: Connection<Experiments> | undefined;

/** How the model is read. The page's own choice of methods is left out, as each series has its own. */
export function readingOf(draft: Draft): CheckOptions {
  return checkOptions({ ...draft, options: undefined });
}

export function isOutOfDate({ source, sweep: { options, parameter } }: Experiment, draft: Draft): boolean {
  const gist = ({ parameters, files, additions }: CheckOptions): string =>
    JSON.stringify([Object.entries(parameters ?? {}).filter(([name]) => name !== parameter), files, additions]);
  return source !== draft.source || gist(options) !== gist(readingOf(draft));
}

export function stopSweep(): void {
  connection?.close(new Interrupted());
}

export async function runSweep(source: string, sweep: Sweep, published?: Published): Promise<void> {
  stopSweep();
  const own = connectExperiments();
  connection = own;
  let experiment: Experiment = { source, sweep, points: [], status: 'running', published };
  const publish = (change: Partial<Experiment>): void => {
    experiment = { ...experiment, ...change };
    if (connection === own) useExperiment.setState(experiment, true);
  };
  publish({});
  try {
    await own.call((worker) => worker.startSweep(source, sweep));
    while (own.open) {
      const point = await own.call((worker) => worker.nextPoint());
      if (!point) break;
      publish({ points: [...experiment.points, point] });
    }
    publish({ status: own.open ? 'done' : 'stopped' });
  } catch (error) {
    publish({ status: 'stopped', failure: error instanceof Interrupted ? undefined : messageOf(error) });
  }
  // Gives the memory of its BDDs back.
  own.close(new Interrupted());
}

export function runPreset(preset: Preset): void {
  openCellExample(preset.example, preset.parameters);
  const plan = planOf(preset);
  const { draft } = useApp.getState();
  const { parameter, values, reach, seconds, measure } = preset;
  compareField.set({ plan, measure });
  const options = { ...readingOf(draft), reach, timeoutSeconds: seconds };
  void runSweep(draft.source, { parameter, values, series: plan.series, options }, preset.published);
}

// Another model, opened or pasted, starts without results.
useApp.subscribe(({ run }, previous) => {
  if (run !== null || previous.run === null) return;
  stopSweep();
  connection = undefined;
  useExperiment.setState(null, true);
});
