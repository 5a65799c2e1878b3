import type { ReactElement } from 'react';
import { useLab } from '../../state/store';
import { plural } from '../shared/format';

/** How the last check did its work, which under `auto` is the checker's choice. */
export function Strategy(): ReactElement | undefined {
  const statistics = useLab(({ results }) => results?.statistics);
  if (!statistics?.strategy) return undefined;
  return (
    <p className="strategy">
      Used {statistics.strategy}. Peak: {plural(statistics.peakNodes, 'kernel node')}.
    </p>
  );
}
