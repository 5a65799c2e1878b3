// The engine, with a clock on what it does for the charts.
import { IterationLog } from '../src/services/check';

export * from '../src/services/check';
export * from '../src/services/explain';

export const charts = { milliseconds: 0 };

export function timed<T>(work: () => T): T {
  const start = performance.now();
  try {
    return work();
  } finally {
    charts.milliseconds += performance.now() - start;
  }
}

const { record, take } = IterationLog.prototype;
IterationLog.prototype.record = function (...given): void {
  timed(() => record.apply(this, given));
};
IterationLog.prototype.take = function (): ReturnType<typeof take> {
  return timed(() => take.call(this));
};
