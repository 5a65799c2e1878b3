import { lazy, type ReactElement, Suspense } from 'react';
import { languageOf, useLab } from '../../state/store';
import { Boundary } from '../shared/Boundary';

const ParameterBar = lazy(() => import('./ParameterBar'));

/** Fetches the controls only for a model that may need them. */
export function Parameters(): ReactElement | false {
  const wanted = useLab(({ draft }) => draft.parameters !== undefined || languageOf(draft) === 'cell');
  const opened = useLab((state) => state.draft.opened);
  return (
    wanted && (
      <Boundary key={opened}>
        <Suspense>
          <ParameterBar />
        </Suspense>
      </Boundary>
    )
  );
}
