import { type KeyboardEvent, type ReactElement, useMemo, useState } from 'react';
import type { GraphNode, StateGraph } from '../../../services/explain';
import type { Size } from '../../widgets/use-size';
import { describeState } from '../../widgets/Values';
import { type Arrangement, type Lettering, LINE_HEIGHT } from './arrangement';
import { type Caption, placeCaptions } from './captions';
import { type Route, routeEdges } from './edges';
import { countLine, fractionOf } from './group-wording';
import type { Place } from './layout';
import { edgeKey, type Marks, type Standing } from './marks';

export interface GraphActions {
  /** How each standing is said, such as `new in Z₂`. */
  readonly words: Partial<Record<Standing, string>>;
  readonly chosen?: number;
  readonly onPoint: (node?: number) => void;
  readonly onChoose: (node: number) => void;
}

interface GraphDrawingProps {
  readonly graph: StateGraph;
  readonly arrangement: Arrangement;
  readonly marks?: Marks;
  /** Absent in a saved picture. */
  readonly actions?: GraphActions;
  /** The area that labels must keep to. */
  readonly bounds?: Size;
}

function Arrows({ kind, routes }: { readonly kind: string; readonly routes: readonly Route[] }): ReactElement {
  return (
    <g className="arrows" data-kind={kind}>
      <path className="lines" d={routes.map(({ line }) => line).join('')} />
      <path className="heads" d={routes.map(({ head }) => head).join('')} />
    </g>
  );
}

function Shape({
  lettering: { width, height, round },
  grow = 0,
  className,
}: {
  lettering: Lettering;
  grow?: number;
  className: string;
}): ReactElement {
  return (
    <rect
      className={className}
      x={-width / 2 - grow}
      y={-height / 2 - grow}
      width={width + 2 * grow}
      height={height + 2 * grow}
      rx={(round ? width / 2 : 8) + grow}
    />
  );
}

function Tag({ caption: { text, x, y, kind, width, height }, from }: { caption: Caption; from: Place }): ReactElement {
  return (
    <g className="tag" data-kind={kind} transform={`translate(${x - from.x} ${y - from.y})`}>
      <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={height / 2} />
      <text dy="0.35em">{text}</text>
    </g>
  );
}

/** A group's number of states, and how much of it the set on show fills. */
function Gauge({
  states,
  share,
  lettering: { width, height },
}: {
  states: string;
  share?: string;
  lettering: Lettering;
}): ReactElement {
  const track = { x: 7 - width / 2, y: height / 2 - 11, height: 5, rx: 2.5 };
  return (
    <g className="gauge">
      <text y={height / 2 - 20} dy="0.35em">
        {countLine(states, share)}
      </text>
      {share !== undefined && <rect className="track" {...track} width={width - 14} />}
      {share !== undefined && <rect className="fill" {...track} width={(width - 14) * fractionOf(states, share)} />}
    </g>
  );
}

/** Where every state is fair, a ring round each would say nothing. */
export function hasUnfair({ hasFairness, nodes }: StateGraph): boolean {
  return hasFairness && nodes.some(({ fair }) => !fair);
}

/** So many edges would be one grey patch, so only those of the state under the pointer are drawn. */
export function isTangled({ edges }: StateGraph): boolean {
  return edges.length > 500;
}

export function traitsOf(node: GraphNode, { hasFairness }: StateGraph): string[] {
  const traits = [
    node.initial && 'initial',
    !node.reachable && 'unreachable',
    node.deadlocked && 'deadlocked',
    hasFairness && (node.fair ? 'fair' : 'not fair'),
  ];
  return traits.filter((trait) => trait !== false);
}

const TURNS: Readonly<Record<string, number>> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

export function GraphDrawing({ graph, arrangement, marks, actions, bounds }: GraphDrawingProps): ReactElement {
  const { places, lettering } = arrangement;
  const routed = useMemo(() => routeEdges(graph, arrangement), [graph, arrangement]);
  const { routes, starts } = routed;
  const { tags, labels } = useMemo(
    () => placeCaptions(graph, arrangement, routed, marks, bounds),
    [graph, arrangement, routed, marks, bounds],
  );
  const [tabStop, setTabStop] = useState(0);
  const [pointed, setPointed] = useState<number>();
  const ringsFair = hasUnfair(graph);

  const kinds = graph.edges.map(
    ({ from, to }) =>
      marks?.taken?.get(edgeKey(from, to)) ?? (from === (pointed ?? actions?.chosen) ? 'leaving' : 'plain'),
  );

  function point(node?: number): void {
    setPointed(node);
    actions?.onPoint(node);
  }

  function onKeyDown(event: KeyboardEvent<SVGGElement>, node: number): void {
    if (event.key === 'Enter' || event.key === ' ') {
      actions?.onChoose(node);
    } else if (event.key in TURNS) {
      const next = (node + TURNS[event.key] + places.length) % places.length;
      event.currentTarget.parentElement?.querySelectorAll<SVGGElement>('.state')[next].focus({ preventScroll: true });
    } else {
      return;
    }
    event.preventDefault();
  }

  return (
    <g className="kripke" data-dense={graph.edges.length > 4 * graph.nodes.length + 20}>
      {[...(actions && isTangled(graph) ? [] : ['plain']), 'leaving', 'path', 'loop'].map((kind) => (
        <Arrows key={kind} kind={kind} routes={routes.filter((_, edge) => kinds[edge] === kind)} />
      ))}
      <Arrows kind="start" routes={starts} />
      {labels.map(({ text, x, y, width, height }) => (
        <g key={`${x} ${y}`} className="edge-label" transform={`translate(${x} ${y})`}>
          <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={4} />
          <text dy="0.35em">{text}</text>
        </g>
      ))}
      <g>
        {graph.nodes.map((node, index) => {
          const standing = marks?.standings[index] ?? 'out';
          const lines = lettering.lines[index];
          const facts = [
            node.group && countLine(node.group.states, marks?.shares?.[index]),
            ...traitsOf(node, graph),
            actions?.words[standing],
            marks?.failing?.[index] && 'breaks the invariant',
          ];
          const label = [describeState(node.values), ...facts].filter(Boolean).join('; ');
          return (
            // biome-ignore lint/a11y/useSemanticElements: SVG has no button
            <g
              key={node.id}
              className="state"
              transform={`translate(${places[index].x} ${places[index].y})`}
              data-group={node.group !== undefined}
              data-round={lettering.round}
              data-standing={standing}
              data-reachable={node.reachable}
              role="button"
              aria-label={label}
              aria-pressed={index === actions?.chosen}
              tabIndex={index === Math.min(tabStop, places.length - 1) ? 0 : -1}
              onPointerEnter={() => point(index)}
              onPointerLeave={() => point()}
              onFocus={() => {
                setTabStop(index);
                point(index);
              }}
              onBlur={() => point()}
              onClick={() => actions?.onChoose(index)}
              onKeyDown={(event) => onKeyDown(event, index)}
            >
              <title>{label}</title>
              <Shape className="halo" lettering={lettering} grow={5} />
              <Shape className="body" lettering={lettering} />
              {ringsFair && node.fair && <Shape className="ring" lettering={lettering} grow={-3} />}
              {[...lines.entries()].map(([row, line]) => (
                <text
                  key={row}
                  transform={`scale(${lettering.scale})`}
                  y={(row - (lines.length - 1) / 2) * LINE_HEIGHT - (node.group ? 11 : 0)}
                  dy="0.35em"
                >
                  {line}
                </text>
              ))}
              {node.group && <Gauge states={node.group.states} share={marks?.shares?.[index]} lettering={lettering} />}
              {tags[index].map((caption) => (
                <Tag key={caption.kind} caption={caption} from={places[index]} />
              ))}
            </g>
          );
        })}
      </g>
    </g>
  );
}
