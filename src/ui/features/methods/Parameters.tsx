import { lazy, type ReactElement, Suspense } from 'react';
import { languageOf, useApp } from '../../state/store';
import { Boundary } from '../../widgets/Boundary';

const ParameterBar = lazy(() => import('./ParameterBar'));

/** Fetches the controls only for a model that may need them. */
export function Parameters(): ReactElement | false {
  const wanted = useApp(({ draft }) => draft.parameters !== undefined || languageOf(draft) === 'cell');
  const opened = useApp((state) => state.draft.opened);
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
