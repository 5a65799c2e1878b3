import { X } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import type { GraphNode, SetReference, StateGraph } from '../../../services/explain';
import { useQuery } from '../../state/asking';
import { isOpenable } from '../../state/formula-parts';
import { openEvidence } from '../../state/selection';
import { useApp } from '../../state/store';
import { IconButton } from '../../widgets/controls';
import { useNarrowScreen } from '../../widgets/Split';
import { Truth } from '../../widgets/Truth';
import { describeState, Values } from '../../widgets/Values';
import { traitsOf } from './GraphDrawing';

const MAX_PARTS = 30;

function Subformulas({ node, whole }: { readonly node: GraphNode; readonly whole: boolean }): ReactElement | null {
  const { source, formula, universe = 'all' } = useApp((state) => state.explained) ?? {};
  const all = formula?.parts ?? [];
  const parts = all.filter(({ states }) => states !== undefined).slice(0, MAX_PARTS);
  const sets = source
    ? parts.map(({ id }): SetReference => ({ kind: 'subformula', of: { source, id }, universe }))
    : [];
  const { answer, waiting } = useQuery(
    'membership',
    sets.length > 0 ? { sets, states: [node.values], universe } : null,
  );
  if (parts.length === 0) return null;
  return (
    <ul className="holding">
      {parts.map((part, index) => {
        const inside = waiting ? undefined : answer?.[index][0];
        return (
          <li key={part.id}>
            <Truth value={inside && { all: true, some: 'partly' as const, none: false }[inside]} />
            <span className="math">{part.text}</span>
            {whole && isOpenable(all, part) && (
              <button
                type="button"
                className="action"
                aria-label={`Why? ${part.text}`}
                onClick={() =>
                  openEvidence({ part: part.id, at: node.values, place: `where ${describeState(node.values, 3)}` }, 0)
                }
              >
                why?
              </button>
            )}
          </li>
        );
      })}
    </ul>
  );
}

interface StateCardProps {
  readonly graph: StateGraph;
  readonly index: number;
  /** False in a projection, where a node stands for several states. */
  readonly whole: boolean;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A state's values, the subformulas that hold in it, and what can be done from it. It hides no view. */
export function StateCard({ graph, index, whole, onClose, children }: StateCardProps): ReactElement {
  const narrow = useNarrowScreen();
  const node = graph.nodes[index];
  const movers = [...new Set(graph.edges.flatMap(({ from, processes }) => (from === index ? processes : [])))];
  return (
    <Popover.Root open>
      <Popover.Anchor className="state-anchor" />
      <Popover.Content
        className="popup state-card"
        role="group"
        aria-label="The chosen state"
        side={narrow ? 'bottom' : 'left'}
        align="start"
        sideOffset={narrow ? 0 : 4}
        collisionPadding={8}
        onOpenAutoFocus={(event) => event.preventDefault()}
      >
        <header>
          <strong>
            {whole ? 'State' : 'States'} s{index}
          </strong>
          <span className="muted">{traitsOf(node, graph).join(' · ')}</span>
          <IconButton label="Close the state" icon={X} onClick={onClose} />
        </header>
        <Values values={node.values} limit={200} />
        <Subformulas node={node} whole={whole} />
        {movers.length > 0 && <small className="muted">Can move: {movers.join(', ')}</small>}
        <footer>{children}</footer>
      </Popover.Content>
    </Popover.Root>
  );
}
