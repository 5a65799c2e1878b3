import './relation.css';
import type { ReactElement } from 'react';
import { useApp } from '../../state/store';
import { Split } from '../../widgets/Split';
import { OrderPane } from './OrderPane';
import { RelationPane } from './RelationPane';

export default function RelationTab(): ReactElement {
  const opened = useApp((state) => state.draft.opened);
  return (
    <Split key={opened} orientation="horizontal" share="73%">
      <RelationPane />
      <OrderPane />
    </Split>
  );
}
