import './layered.css';
import { curveBasis, line } from 'd3-shape';
import { zoomIdentity } from 'd3-zoom';
import { type ReactElement, type ReactNode, useCallback, useEffect, useState } from 'react';
import type { Size } from '../use-size';
import { useTypeScale } from '../use-type-scale';
import { Zoomable } from '../Zoomable';
import { type Layers, layOutInLayers, type Point } from './layers';

const LINE = 15;
export const CHARACTER = 7.25;
const MARGIN = 24;
const LONGEST_LINE = 20;
/** A larger diagram is panned rather than shrunk further. */
const LEAST_SCALE = 0.7;

export interface DiagramNode extends Size {
  /** Drawn round the origin. */
  readonly shape: ReactNode;
  /** What it takes with the text round it. */
  readonly room?: Size;
  readonly initial?: boolean;
  readonly lit?: boolean;
}

export interface DiagramEdge {
  readonly from: number;
  readonly to: number;
  readonly label?: string;
  /** It is laid out as if it went the other way. */
  readonly isFeedback?: boolean;
  readonly lit?: boolean;
}

export interface Diagram {
  readonly nodes: readonly DiagramNode[];
  readonly edges: readonly DiagramEdge[];
  /** For a circuit, which is read from left to right. */
  readonly isHorizontal?: boolean;
}

/** Long lines are broken before a connective. */
function linesOf({ label }: DiagramEdge): string[] {
  const lines: string[] = [];
  for (const given of label ? label.split('\n') : [])
    for (const [index, piece] of given.split(/ (?=[&|∧∨] )/).entries()) {
      const joined = `${lines.at(-1)} ${piece}`;
      if (index > 0 && joined.length <= LONGEST_LINE) lines[lines.length - 1] = joined;
      else lines.push(piece);
    }
  return lines;
}

function labelSize(edge: DiagramEdge): Size {
  const lines = linesOf(edge);
  return { width: Math.max(0, ...lines.map(({ length }) => length * CHARACTER + 6)), height: lines.length * LINE };
}

const LOOP = 22;

/** A loop stands above its node with its label, so the node is laid out as that much larger. */
function footprints({ nodes, edges }: Diagram): Size[] {
  return nodes.map((own, node) => {
    const [width, height] = [Math.max(own.width, own.room?.width ?? 0), own.room?.height ?? own.height];
    const loop = edges.find(({ from, to }) => from === node && to === node);
    if (!loop) return { width, height };
    const label = labelSize(loop);
    return { width: Math.max(width, label.width), height: height + 2 * (LOOP + label.height) };
  });
}

/** In each direction that suits it. */
async function layOut(diagram: Diagram): Promise<Layers[]> {
  const links = diagram.edges
    .filter(({ from, to }) => from !== to)
    .map((edge) => ({ ...edge, ...labelSize(edge), ...(edge.isFeedback && { from: edge.to, to: edge.from }) }));
  const directions = diagram.isHorizontal ? (['LR'] as const) : (['LR', 'TB'] as const);
  const layouts = await Promise.all(
    directions.map((direction) =>
      layOutInLayers(footprints(diagram), links, direction, diagram.isHorizontal ? 44 : undefined),
    ),
  );
  // The room that balances a loop stays empty.
  const bottomOf = ({ nodes, edges }: Layers): number =>
    Math.max(
      ...nodes.map(({ y }, node) => y + (diagram.nodes[node].room ?? diagram.nodes[node]).height / 2),
      ...edges.flatMap(({ y = 0, points }, edge) => [
        y + links[edge].height / 2,
        ...points.slice(1, -1).map((point) => point.y),
      ]),
    );
  return layouts.map((layers) => ({ ...layers, height: bottomOf(layers) + 4 }));
}

const curve = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
).curve(curveBasis);

/** Where the way from a node's centre towards a point leaves the node. */
function rim(centre: Point, { width, height }: Size, { x, y }: Point): Point {
  const [across, down] = [x - centre.x, y - centre.y];
  const part = 1 / (((2 * across) / (width + 3)) ** 4 + ((2 * down) / (height + 3)) ** 4) ** 0.25;
  return { x: centre.x + across * part, y: centre.y + down * part };
}

/** One that runs backwards goes round the gates at its ends. */
function wireThrough(out: Point, inner: readonly Point[], into: Point): Point[] {
  const [first, last] = [inner[0], inner[inner.length - 1]];
  const pin = into.y + Math.max(-7, Math.min(7, last.y - into.y));
  const detour = (gate: Point, { y }: Point, offsets: readonly number[]): Point[] =>
    offsets.map((offset) => ({ x: gate.x + offset, y: gate.y + (y < gate.y ? -34 : 34) }));
  const between =
    out.x < into.x ? inner : [...detour(out, first, [14, -34]), ...inner, ...detour(into, last, [60, -18])];
  return [out, { x: out.x + 12, y: out.y }, ...between, { x: into.x - 18, y: pin }, { x: into.x, y: pin }];
}

function Arrow({ points, lit }: { readonly points: readonly Point[]; readonly lit?: boolean }): ReactElement {
  const [before, tip] = points.slice(-2);
  const angle = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
  return (
    <g className="wire" data-lit={lit}>
      <path d={curve(points) ?? ''} />
      <path className="head" d="M0 0L-8 3.4V-3.4Z" transform={`translate(${tip.x} ${tip.y}) rotate(${angle})`} />
    </g>
  );
}

export function LayeredDrawing({
  diagram: { nodes, edges, isHorizontal },
  layers,
}: {
  readonly diagram: Diagram;
  readonly layers: Layers;
}): ReactElement {
  const links = edges.filter(({ from, to }) => from !== to);
  const routes = edges.map((edge) => {
    const [start, end] = [layers.nodes[edge.from], layers.nodes[edge.to]];
    if (edge.from === edge.to) {
      const top = start.y - nodes[edge.from].height / 2;
      const points = [
        [-7, 1],
        [-17, -LOOP],
        [17, -LOOP],
        [7, 1],
      ].map(([x, y]) => ({ x: start.x + x, y: top + y }));
      return { edge, points, x: start.x, y: top - LOOP - labelSize(edge).height / 2 };
    }
    const { x, y, points } = layers.edges[links.indexOf(edge)];
    const inner = points.slice(1, -1);
    if (edge.isFeedback) inner.reverse();
    // A wire leaves a gate at its right, and enters at its left.
    if (isHorizontal) {
      const [out, into] = [start.x + nodes[edge.from].width / 2, end.x - nodes[edge.to].width / 2];
      return { edge, x, y, points: wireThrough({ x: out, y: start.y }, inner, { x: into, y: end.y }) };
    }
    return {
      edge,
      x,
      y,
      points: [rim(start, nodes[edge.from], inner[0]), ...inner, rim(end, nodes[edge.to], inner[inner.length - 1])],
    };
  });
  return (
    <g className="layered">
      {[...routes.entries()].map(([index, { edge, points }]) => (
        <Arrow key={index} points={points} lit={edge.lit} />
      ))}
      {[...nodes.entries()].map(([index, { shape, initial, lit, width }]) => (
        <g
          key={index}
          className="vertex"
          data-lit={lit}
          transform={`translate(${layers.nodes[index].x} ${layers.nodes[index].y})`}
        >
          {initial && (
            <Arrow
              points={[
                { x: -width / 2 - 18, y: 0 },
                { x: -width / 2 - 1, y: 0 },
              ]}
            />
          )}
          {shape}
        </g>
      ))}
      {[...routes.entries()].map(([index, { edge, x, y }]) => {
        const size = labelSize(edge);
        return (
          edge.label && (
            <rect key={index} className="guard-ground" x={x - size.width / 2} y={y - size.height / 2} {...size} />
          )
        );
      })}
      {[...routes.entries()].flatMap(([index, { edge, x, y }]) =>
        [...linesOf(edge).entries()].map(([row, text], _, { length }) => (
          <text
            key={`${index} ${row}`}
            className="guard"
            data-lit={edge.lit}
            x={x}
            y={y + (row - (length - 1) / 2) * LINE}
            dy="0.35em"
          >
            {text}
          </text>
        )),
      )}
    </g>
  );
}

/** The diagram's layouts, once they are there. Lighting a part lays nothing out anew. */
export function useLayers(diagram?: Diagram): readonly Layers[] | undefined {
  const key =
    diagram && JSON.stringify([footprints(diagram), diagram.edges.map(({ from, to, label }) => [from, to, label])]);
  const [laid, setLaid] = useState<{ key?: string; layouts?: Layers[] }>({});
  useEffect(() => {
    let isWanted = true;
    if (diagram) void layOut(diagram).then((layouts) => isWanted && setLaid({ key, layouts }));
    return () => {
      isWanted = false;
    };
  }, [key]);
  return laid.key === key ? laid.layouts : undefined;
}

const scaleFor = (layers: Layers, { width, height }: Size): number =>
  Math.min((width - 2 * MARGIN) / layers.width, (height - MARGIN / 2) / layers.height);

function bestFor(layouts: readonly Layers[], size: Size): Layers {
  return layouts.reduce((best, other) => (scaleFor(best, size) < Math.min(1, scaleFor(other, size)) ? other : best));
}

interface LayeredDiagramProps {
  readonly name: string;
  readonly diagram: Diagram;
  readonly layouts: readonly Layers[];
}

export function LayeredDiagram({ name, diagram, layouts }: LayeredDiagramProps): ReactElement {
  const typeScale = useTypeScale();
  const fit = useCallback(
    (size: Size, whole: boolean) => {
      const layers = bestFor(layouts, size);
      const least = whole ? 0.01 : typeScale > 1 ? typeScale : LEAST_SCALE;
      const scale = Math.max(least, Math.min(scaleFor(layers, size), 1.3 * typeScale));
      const [x, y] = [size.width - scale * layers.width, size.height - scale * layers.height];
      // Of a diagram that is too large, the part round its first node is shown.
      const [first] = layers.nodes;
      const left =
        x >= MARGIN ? x / 2 : Math.max(x - MARGIN, Math.min(MARGIN * scale, size.width / 2 - scale * first.x));
      const top = y >= 0 ? y / 2 : Math.max(y, Math.min(4, size.height / 2 - scale * first.y));
      return zoomIdentity.translate(left, top).scale(scale);
    },
    [layouts, typeScale],
  );
  return (
    <Zoomable name={name} subject={layouts} fit={fit}>
      {(transform, size) => (
        <svg {...size} role="img" aria-label={`The ${name}`}>
          <g transform={transform.toString()}>
            <LayeredDrawing diagram={diagram} layers={bestFor(layouts, size)} />
          </g>
        </svg>
      )}
    </Zoomable>
  );
}
