import type { FurtherTab } from '../../app/tabs';

export default {
  id: 'modules',
  title: 'Modules',
  position: 3,
  load: () => import('./ModulesTab'),
} satisfies FurtherTab;
