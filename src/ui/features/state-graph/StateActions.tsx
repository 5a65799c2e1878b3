import type { ReactElement, ReactNode } from 'react';
import type { GraphNode, StateGraph } from '../../../services/explain';
import type { Valuation } from '../../../services/load';
import { productOf } from '../../state/asking';
import { simulateFrom } from '../../state/simulation';
import { useApp } from '../../state/store';
import { graphField } from './field';
import { NEIGHBOURHOOD, withSuccessors } from './use-graph';

interface StateActionsProps {
  readonly graph: StateGraph;
  readonly node: GraphNode;
  readonly extra?: (state: Valuation) => ReactNode;
  readonly onExplore: (around: readonly Valuation[], more: number) => void;
}

/** What can be done from the chosen state or group. */
export function StateActions({
  graph,
  node: { id, group, values, open },
  extra,
  onExplore,
}: StateActionsProps): ReactNode {
  const isProduct = useApp(productOf) !== undefined;
  const button = (text: string, onClick: () => void): ReactElement => (
    <button type="button" className="button" onClick={onClick}>
      {text}
    </button>
  );
  if (group) {
    const split = (variable: string): void =>
      graphField.set({ splits: [...(graphField.get().splits ?? []), { group: id, variable }], state: undefined });
    return (
      group.splitters.length > 0 && (
        <select className="field" aria-label="Split by" value="" onChange={({ target }) => split(target.value)}>
          <option value="">Split by…</option>
          {group.splitters.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      )
    );
  }
  const showSuccessors = (): void =>
    void withSuccessors(graph, values).then(
      (states) => onExplore(states, 0),
      () => undefined,
    );
  return (
    <>
      {extra?.(values)}
      {!isProduct && button('Simulate from here', () => simulateFrom({ states: [values] }, 0))}
      {open && button('Show successors', showSuccessors)}
      {!graph.complete && button('Centre here', () => onExplore([values], NEIGHBOURHOOD))}
    </>
  );
}
