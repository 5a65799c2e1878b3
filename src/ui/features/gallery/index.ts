// The dialog that lists the examples and the lessons.
import type { LoadView } from '../../state/lazy-view';

export const loadGallery: LoadView = () => import('./Gallery');
