import { max, range } from 'd3-array';
import { type ReactElement, useMemo } from 'react';
import type { RelationView } from '../../../services/explain';
import { shorten } from '../../../services/explain';
import { formatNumber, plural } from '../../widgets/format';
import { SortableList, type Viewport } from '../../widgets/SortableList';

export type Part = RelationView['parts'][number];

/** In heights of a row, so that all grows with the type. */
const GRIP = 1;
const NAME = 6.5;
const PRODUCT = 4;
const NARROW_NAME = 4.5;
const NAMED_COLUMN = 0.55;
const HEADING = 3.6;
const MAX_LABEL = 12;

interface Geometry {
  readonly name: number;
  readonly product: number;
  /** The width of a column. */
  readonly step: number;
  readonly width: number;
  /** The columns in sight. */
  readonly from: number;
  readonly to: number;
}

function geometry({ left, width, rowHeight }: Viewport, columns: number, fit: boolean): Geometry {
  const name = (width < 18 * rowHeight ? NARROW_NAME : NAME) * rowHeight;
  const product = PRODUCT * rowHeight;
  const room = Math.max(rowHeight, width - GRIP * rowHeight - name - product);
  const step = Math.min(1.25 * rowHeight, Math.max(room / columns, fit ? 0 : NAMED_COLUMN * rowHeight));
  const [from, to] = [Math.floor(left / step), Math.min(columns, Math.ceil((left + room) / step))];
  return { name, product, step, width: Math.max(room, step * columns), from, to };
}

const SHAPES = {
  alive: (x: number, y: number): string => `M${x} 0v${2 * y}`,
  reads: (x: number, y: number, r: number): string =>
    `M${x - r / 2} ${y}a${r / 2} ${r / 2} 0 1 0 ${r} 0a${r / 2} ${r / 2} 0 1 0 ${-r} 0`,
  writes: (x: number, y: number, r: number): string => `M${x - r} ${y - r}h${2 * r}v${2 * r}h${-2 * r}z`,
  quantified: (x: number, y: number, r: number): string => `M${x - r - 0.5} ${2 * y - 3}h${2 * r + 1}`,
};

const MEANINGS = { reads: 'reads', writes: 'sets the next value', quantified: 'quantified away' } as const;

export function Legend(): ReactElement {
  return (
    <span className="matrix-legend">
      {Object.entries(MEANINGS).map(([kind, meaning]) => (
        <span key={kind}>
          <svg width={14} height={14} aria-hidden="true">
            <path
              className={`mark-${kind}`}
              d={SHAPES[kind as keyof typeof MEANINGS](7, kind === 'quantified' ? 5 : 7, 5)}
            />
          </svg>
          {meaning}
        </span>
      ))}
    </span>
  );
}

/** The variables that some part has, as indices into `variables`. */
export function usedColumns(parts: readonly Part[]): number[] {
  const used = new Set(parts.flatMap(({ reads, writes, quantified }) => [...reads, ...writes, ...quantified]));
  return [...used].sort((a, b) => a - b);
}

interface MatrixProps {
  readonly variables: readonly string[];
  readonly parts: readonly Part[];
  /** The size that fills a bar, unless a product is larger. */
  readonly scale: number;
  /** Whether the columns are squeezed into the width, at the cost of their names. */
  readonly fit: boolean;
  readonly onReorder: (names: string[]) => void;
  readonly onSelect: (name: string) => void;
}

/** A row for each part, in the order of an image, and a column for each variable. */
export function Matrix({ variables, parts, scale, fit, ...handlers }: MatrixProps): ReactElement {
  const { columns, placeOf, lastRow } = useMemo(() => {
    const columns = usedColumns(parts);
    return {
      columns,
      placeOf: new Map(columns.map((column, place) => [column, place])),
      lastRow: new Map(parts.flatMap(({ quantified }, row) => quantified.map((column) => [column, row]))),
    };
  }, [parts]);
  const peak = max(parts, ({ productNodes }) => productNodes) ?? 1;

  function heading(viewport: Viewport): ReactElement {
    const { name, product, step, width, from, to } = geometry(viewport, columns.length, fit);
    const height = HEADING * viewport.rowHeight;
    const every = Math.ceil((NAMED_COLUMN * viewport.rowHeight) / step - 0.01);
    return (
      <div className="matrix-heading" aria-hidden="true">
        <span className="matrix-name" style={{ width: name + GRIP * viewport.rowHeight }}>
          <span>Part</span>
          <span>nodes</span>
        </span>
        <svg width={width} height={height} aria-hidden="true">
          {range(Math.ceil(from / every) * every, to, every).map((place) => (
            <text key={place} transform={`translate(${(place + 0.5) * step + 4} ${height - 4}) rotate(-90)`}>
              <title>{variables[columns[place]]}</title>
              {shortenPath(variables[columns[place]])}
            </text>
          ))}
        </svg>
        <span className="matrix-product" style={{ width: product }}>
          Product
        </span>
      </div>
    );
  }

  function row(index: number, viewport: Viewport): ReactElement {
    const { name, product, step, width, from, to } = geometry(viewport, columns.length, fit);
    const { rowHeight } = viewport;
    const part = parts[index];
    const alive = columns.slice(from, to).filter((column) => (lastRow.get(column) ?? -1) >= index);
    const marks = { alive, writes: part.writes, reads: part.reads, quantified: part.quantified };
    const radius = Math.max(1.5, Math.min(0.38 * step, 0.25 * rowHeight));
    const path = (kind: keyof typeof marks): string =>
      marks[kind]
        .map((column) => placeOf.get(column) as number)
        .filter((place) => from <= place && place < to)
        .map((place) => SHAPES[kind]((place + 0.5) * step, rowHeight / 2, radius))
        .join('');
    return (
      <>
        <span className="matrix-name" style={{ left: GRIP * rowHeight, width: name }} title={part.name}>
          <code>{part.name}</code>
          <span>{formatNumber(part.nodes)}</span>
        </span>
        <svg width={width} height={rowHeight} aria-hidden="true">
          {(Object.keys(marks) as (keyof typeof marks)[]).map((kind) => (
            <path key={kind} className={`mark-${kind}`} d={path(kind)} />
          ))}
        </svg>
        <span className="matrix-product" style={{ width: product }} data-peak={part.productNodes === peak}>
          <i style={{ width: `${(100 * part.productNodes) / Math.max(scale, peak)}%` }} />
          <span>{formatNumber(part.productNodes)}</span>
        </span>
      </>
    );
  }

  function describe(index: number): string {
    const { name, nodes, productNodes } = parts[index];
    return `${name}: ${plural(nodes, 'node')}; product ${plural(productNodes, 'node')}`;
  }

  return (
    <SortableList label="Parts" names={parts.map(({ name }) => name)} {...{ heading, row, describe }} {...handlers} />
  );
}

/** Names within instances differ at their ends. */
function shortenPath(name: string): string {
  return /[.[]/.test(name) && name.length > MAX_LABEL ? `…${name.slice(1 - MAX_LABEL)}` : shorten(name, MAX_LABEL);
}
