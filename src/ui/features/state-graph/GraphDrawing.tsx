import { type KeyboardEvent, type ReactElement, useMemo, useState } from 'react';
import type { GraphNode, StateGraph } from '../../../services/explain';
import { describeState } from '../../widgets/Values';
import { type Arrangement, type Lettering, LINE_HEIGHT } from './arrangement';
import { type Route, routeEdges } from './edges';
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

function Tag({ text, x, y, kind }: { text: string; x: number; y: number; kind: string }): ReactElement {
  const width = 8 + 7 * text.length;
  return (
    <g className="tag" data-kind={kind} transform={`translate(${x} ${y})`}>
      <rect x={-width / 2} y={-7.5} width={width} height={15} rx={7.5} />
      <text dy="0.35em">{text}</text>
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

export function GraphDrawing({ graph, arrangement, marks, actions }: GraphDrawingProps): ReactElement {
  const { places, lettering } = arrangement;
  const { routes, starts } = useMemo(() => routeEdges(graph, arrangement), [graph, arrangement]);
  const [tabStop, setTabStop] = useState(0);
  const [pointed, setPointed] = useState<number>();
  const ringsFair = hasUnfair(graph);
  const corner = { x: lettering.width / 2 - 2, y: lettering.height / 2 - (lettering.round ? 2 : 0) };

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
      <g>
        {graph.nodes.map((node, index) => {
          const standing = marks?.standings[index] ?? 'out';
          // A sign would cover a small dot, whose fill and outline say the same.
          const tag = marks?.taken || lettering.width > 20 ? marks?.tags[index] : undefined;
          const lines = lettering.lines[index];
          const facts = [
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
                  y={(row - (lines.length - 1) / 2) * LINE_HEIGHT}
                  dy="0.35em"
                >
                  {line}
                </text>
              ))}
              {tag && <Tag kind={marks?.taken ? 'step' : standing} text={tag} x={corner.x} y={-corner.y} />}
              {marks?.failing?.[index] && <Tag kind="failing" text="✕" x={-corner.x} y={-corner.y} />}
              {node.deadlocked && <Tag kind="deadlocked" text="■" x={corner.x} y={corner.y} />}
              {node.open && !node.deadlocked && <Tag kind="open" text="…" x={corner.x} y={corner.y} />}
            </g>
          );
        })}
      </g>
    </g>
  );
}
