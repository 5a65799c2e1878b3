import type { FurtherTab } from '../../app/tabs';

export default { id: 'draw', title: 'Draw', position: 4, load: () => import('./DrawTab') } satisfies FurtherTab;
