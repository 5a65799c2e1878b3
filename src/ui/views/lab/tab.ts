import type { FurtherTab } from '../../app/tabs';

export default { id: 'lab', title: 'BDD lab', position: 5, load: () => import('./LabTab') } satisfies FurtherTab;
