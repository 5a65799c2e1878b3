// Two formulas, and the states in which they differ.
import { lazy } from 'react';

export const DifferenceView = lazy(() => import('./DifferenceView'));
export { COMPARE_FORMULAS, comparisonField } from './open';
