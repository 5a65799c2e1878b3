import type { ReactElement } from 'react';
import { useApp } from '../../state/store';
import { plural } from '../../widgets/format';

/** How the last check did its work, which under `auto` is the checker's choice. */
export function Strategy(): ReactElement | undefined {
  const statistics = useApp(({ results }) => results?.statistics);
  if (!statistics?.strategy) return undefined;
  return (
    <details className="strategy">
      <summary>How it was checked</summary>
      Used {statistics.strategy}. Peak: {plural(statistics.peakNodes, 'kernel node')}.
    </details>
  );
}
