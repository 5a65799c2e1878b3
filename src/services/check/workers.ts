// How two workers share one check. Each reads the text for itself, and the second hands its results to the first.
import { DEFAULT_MEGABYTES, type Limits } from '../../model/limits';
import { type Company, isAutomatic } from '../../portfolio/engine-choice';
import { TUNING } from '../../portfolio/tuning';
import type { CheckOptions } from './report';

export function suitsTwoWorkers(options: CheckOptions): boolean {
  return (
    isAutomatic(options) && (options.maxMemoryMegabytes ?? DEFAULT_MEGABYTES) >= TUNING.fewestMegabytesForTwoWorkers
  );
}

/** Sets the other worker's part of the memory limit aside, and returns how to take it back. */
export function reserveForWorkers(limits: Limits, worker: Company['worker']): () => void {
  const share = TUNING.memoryShareOfTheSecondWorker;
  let bytes = limits.bytesLeft * (worker === 'first' ? share : worker === 'second' ? 1 - share : 0);
  limits.bytesBesideDiagrams += bytes;
  return () => {
    limits.bytesBesideDiagrams -= bytes;
    bytes = 0;
  };
}

export const fetchOtherEngines: NonNullable<Company['otherEngines']> = () => import('../../portfolio/other-engines');
