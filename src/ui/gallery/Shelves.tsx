// The header's way to the examples, the lessons and the reference. Each is fetched when it is first opened.
import { GraduationCap, LayoutGrid } from 'lucide-react';
import { type ComponentType, lazy, type ReactElement, Suspense } from 'react';
import { create } from 'zustand';
import { type Command, commandHint, registerCommands } from '../app/command-registry';
import { complain } from '../sharing/notices';
import type { GalleryProps } from './Gallery';

type Shelf = 'examples' | 'lessons' | 'reference';

const useShelf = create<Shelf | null>(() => null);

function showShelf(shelf: Shelf | null): void {
  useShelf.setState(shelf, true);
}

function unavailable(): { default: () => null } {
  complain('A part of the page could not be loaded. Check the connection, and reload.');
  return { default: () => null };
}

const Gallery = lazy<ComponentType<GalleryProps>>(() => import('./Gallery').catch(unavailable));
const Reference = lazy<ComponentType<Pick<GalleryProps, 'onClose'>>>(() =>
  import('../reference/Reference').catch(unavailable),
);

export const SHELF_COMMANDS = {
  examples: { id: 'examples', title: 'Examples', keys: ['Alt+G'], run: () => showShelf('examples') },
  lessons: { id: 'lessons', title: 'Lessons', keys: ['Alt+K'], run: () => showShelf('lessons') },
  reference: {
    id: 'reference',
    title: 'Reference: languages and operators',
    keys: ['M', 'Alt+M'],
    run: () => showShelf('reference'),
  },
} as const satisfies Record<Shelf, Command>;

registerCommands(Object.values(SHELF_COMMANDS));

export function Shelves(): ReactElement {
  const shelf = useShelf();
  const { examples, lessons } = SHELF_COMMANDS;
  const close = (): void => showShelf(null);
  return (
    <>
      <button type="button" className="button quiet" title={commandHint(examples)} onClick={examples.run}>
        <LayoutGrid className="roomy-only" /> Examples
      </button>
      <button type="button" className="button quiet roomy-only" title={commandHint(lessons)} onClick={lessons.run}>
        <GraduationCap /> Lessons
      </button>
      <Suspense>
        {shelf === 'reference' ? (
          <Reference onClose={close} />
        ) : (
          shelf && <Gallery shelf={shelf} onSwitch={showShelf} onClose={close} />
        )}
      </Suspense>
    </>
  );
}
