import { lazy, type ReactNode, Suspense } from 'react';
import { useApp } from '../../state/store';
import { Boundary } from '../../widgets/Boundary';

const LessonColumn = lazy(() => import('./LessonColumn'));

/** The open lesson, or without one its children. */
export function WithLesson({ children }: { readonly children: ReactNode }): ReactNode {
  const place = useApp((state) => state.lesson);
  if (!place) return children;
  return (
    <Boundary>
      <Suspense fallback={<div className="pane" />}>
        <LessonColumn {...place} />
      </Suspense>
    </Boundary>
  );
}
