import type { FurtherTab } from '../../app/tabs';

export default {
  id: 'compare',
  title: 'Compare',
  position: 2,
  load: () => import('./CompareTab'),
} satisfies FurtherTab;
