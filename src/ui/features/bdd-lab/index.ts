// The BDD lab tab: Boolean functions, and Reduce, Apply, quantification and sifting step by step.
import type { LoadView } from '../../state/lazy-view';

export const loadLabTab: LoadView = () => import('./LabTab');
export type { LabSetting } from './open';
