import { lazy, type ReactNode, Suspense } from 'react';
import { useLab } from '../state/store';
import { Boundary } from '../views/shared/Boundary';

const LessonColumn = lazy(() => import('./LessonColumn'));

/** The open lesson, or without one its children. */
export function WithLesson({ children }: { readonly children: ReactNode }): ReactNode {
  const place = useLab((state) => state.lesson);
  if (!place) return children;
  return (
    <Boundary>
      <Suspense fallback={<div className="pane" />}>
        <LessonColumn {...place} />
      </Suspense>
    </Boundary>
  );
}
