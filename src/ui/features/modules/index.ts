// The Modules tab: the instance tree, localized checking and quotienting.
import type { LoadView } from '../../state/lazy-view';

export const loadModulesTab: LoadView = () => import('./ModulesTab');
