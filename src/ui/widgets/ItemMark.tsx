import { CircleCheck, CircleHelp, CircleX } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Outcome } from '../../services/grade';

export function ItemMark({ passed, undecided }: Outcome): ReactElement {
  const [Icon, look, label] = passed
    ? [CircleCheck, 'true', 'passed']
    : undecided
      ? [CircleHelp, 'unknown', 'not decided']
      : [CircleX, 'false', 'failed'];
  return <Icon className={`item-mark look-${look}`} role="img" aria-hidden={false} aria-label={label} />;
}
