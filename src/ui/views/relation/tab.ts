import type { FurtherTab } from '../../app/tabs';

export default {
  id: 'relation',
  title: 'Relation',
  position: 1,
  load: () => import('./RelationTab'),
} satisfies FurtherTab;
