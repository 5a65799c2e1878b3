import type { ReactElement } from 'react';
import type { StateGraph } from '../../../services/explain';
import { productOf } from '../../state/asking';
import { useApp } from '../../state/store';
import { formatNumber } from '../../widgets/format';
import { isGrouped } from './arrangement';
import { type GraphActions, hasUnfair, isTangled } from './GraphDrawing';
import { lettersOf } from './group-wording';
import type { Marks, Standing } from './marks';

interface LegendProps {
  readonly graph: StateGraph;
  readonly marks?: Marks;
  readonly words: GraphActions['words'];
}

const GROUP_CAUTION = 'A path through groups need not be a real one.';
const ON_PAPER: Readonly<Partial<Record<Standing, string>>> = { in: 'Light', added: 'Dark', removed: 'Dashed' };

/** For a saved figure, line by line. */
export function legendLines({ graph, words }: LegendProps): string[] {
  const shades = (Object.keys(words) as Standing[]).flatMap((one) =>
    ON_PAPER[one] ? `${ON_PAPER[one]}: ${words[one]}.` : [],
  );
  return [
    [...shades, ...(hasUnfair(graph) ? ['Double: fair.'] : []), 'An arrow from nowhere: initial.'].join(' '),
    ...(isGrouped(graph)
      ? [...[...lettersOf(graph)].map(([name, letter]) => `${letter} is ${name}.`), GROUP_CAUTION]
      : []),
  ];
}

export function Legend({ graph, marks, words }: LegendProps): ReactElement {
  const { nodes, hasFairness } = graph;
  const isProduct = useApp(productOf) !== undefined;
  const standings = (Object.keys(words) as Standing[]).filter(
    (one) => one !== 'partly' || marks?.standings.includes(one),
  );
  const signs: [unknown, string, string][] = [
    [nodes.some(({ initial }) => initial), '→', 'initial'],
    [marks?.taken && [...marks.taken.values()].includes('loop'), '↻', 'the loop'],
    [hasUnfair(graph) && nodes.some(({ fair }) => fair), '◎', isGrouped(graph) ? 'some are fair' : 'fair'],
    [hasFairness && !hasUnfair(graph) && !isGrouped(graph), '', 'all are fair'],
    [nodes.some(({ deadlocked }) => deadlocked), '▪', isProduct ? 'no successor' : 'deadlock'],
    [marks?.failing?.includes(true), '✕', 'breaks the invariant'],
    [nodes.some(({ reachable }) => !reachable), '◌', 'unreachable'],
    [nodes.some(({ open }) => open), '…', 'more successors'],
    [isTangled(graph), formatNumber(graph.edges.length), 'edges: point at a state to see its own'],
  ];
  return (
    <footer className="pane-footer graph-legend" data-grouped={isGrouped(graph)}>
      {standings.map((standing) => (
        <span key={standing}>
          <i data-standing={standing} /> {words[standing]}
        </span>
      ))}
      {signs
        .filter(([present]) => present)
        .map(([, sign, meaning]) => (
          <span key={sign}>
            <b data-sign={sign}>{sign}</b> {meaning}
          </span>
        ))}
      {isGrouped(graph) && <span>{GROUP_CAUTION}</span>}
    </footer>
  );
}
