// The Relation tab: the parts of the transition relation, and the variable order.
import type { LoadView } from '../../state/lazy-view';

export const loadRelationTab: LoadView = () => import('./RelationTab');
