import './relation.css';
import type { ReactElement } from 'react';
import { useLab } from '../../state/store';
import { Split } from '../shared/Split';
import { OrderPane } from './OrderPane';
import { RelationPane } from './RelationPane';

export default function RelationTab(): ReactElement {
  const opened = useLab((state) => state.draft.opened);
  return (
    <Split key={opened} orientation="horizontal" share="73%">
      <RelationPane />
      <OrderPane />
    </Split>
  );
}
