import { X } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import type { GraphNode, SetReference, StateGraph } from '../../../services/explain';
import { productOf, useAnswer } from '../../state/asking';
import { isOpenable } from '../../state/formula-parts';
import { openEvidence } from '../../state/selection';
import { useApp } from '../../state/store';
import { IconButton } from '../../widgets/controls';
import { formatStates } from '../../widgets/format';
import { useNarrowScreen } from '../../widgets/Split';
import { Truth } from '../../widgets/Truth';
import { describeState, Values } from '../../widgets/Values';
import { labelOf } from './captions';
import { traitsOf } from './GraphDrawing';
import { countShares, sizeOf } from './marks';

const MAX_PARTS = 30;

function Subformulas({ node }: { readonly node: GraphNode }): ReactElement | null {
  const { source, formula, universe = 'all' } = useApp((state) => state.explained) ?? {};
  const all = formula?.parts ?? [];
  const parts = all.filter(({ states }) => states !== undefined).slice(0, MAX_PARTS);
  const sets = source
    ? parts.map(({ id }): SetReference => ({ kind: 'subformula', of: { source, id }, universe }))
    : [];
  const isModelState = useApp(productOf) === undefined && !node.group;
  const { answer, waiting } = useAnswer(sets.length > 0 ? { sets, id: node.id } : null, () =>
    countShares([node], sets, universe),
  );
  if (parts.length === 0) return null;
  return (
    <ul className="holding">
      {parts.map((part, index) => {
        const inside = waiting ? undefined : answer?.[index][0];
        return (
          <li key={part.id}>
            <Truth value={inside === undefined ? undefined : inside !== '0' && (inside === sizeOf(node) || 'partly')} />
            <span className="math">{part.text}</span>
            {isModelState && isOpenable(all, part) && (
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
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A state's values, the subformulas that hold in it, and what can be done from it. It hides no view. */
export function StateCard({ graph, index, onClose, children }: StateCardProps): ReactElement {
  const narrow = useNarrowScreen();
  const node = graph.nodes[index];
  const movers = [...new Set(graph.edges.flatMap((edge) => (edge.from === index ? labelOf(edge) || [] : [])))];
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
          <strong>{node.group ? formatStates(node.group.states) : `State s${index}`}</strong>
          <span className="muted">{traitsOf(node, graph).join(' · ')}</span>
          <IconButton label="Close the state" icon={X} onClick={onClose} />
        </header>
        <Values values={node.values} limit={200} />
        <Subformulas node={node} />
        {movers.length > 0 && <small className="muted">Can move: {movers.join('; ')}</small>}
        <footer>{children}</footer>
      </Popover.Content>
    </Popover.Root>
  );
}
