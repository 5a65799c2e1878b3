import { max, range } from 'd3-array';
import { type ZoomTransform, zoomIdentity } from 'd3-zoom';
import { type CSSProperties, type ReactElement, type ReactNode, useCallback } from 'react';
import type { DiagramLevel } from '../../../services/explain';
import type { Size } from '../use-size';
import { useTypeScale } from '../use-type-scale';
import { Zoomable } from '../Zoomable';
import { Drawing, LitPath } from './Drawing';
import type { Vertex } from './layers';
import { ROW_HEIGHT } from './layout';
import type { Scene } from './series';

const PADDING = 22;
const LABEL_HEIGHT = 14;
const MAX_LABEL = 24;
/** A diagram opens no smaller than this, with its top in view. */
const READABLE_SCALE = 0.34;

function fit(
  { rows, left, right }: Scene,
  { width, height }: Size,
  gutter: number,
  minScale: number,
  typeScale: number,
): ZoomTransform {
  const tall = (rows.length - 1) * ROW_HEIGHT;
  const whole = Math.min((width - gutter - 2 * PADDING) / (right - left + 1), (height - 2 * PADDING) / (tall + 1));
  const scale = Math.max(minScale, Math.min(whole, 1.15 * typeScale));
  const centre = scale > whole ? (rows.flat()[0]?.x ?? 0) : (left + right) / 2;
  const x = (gutter + width) / 2 - scale * centre;
  return zoomIdentity.translate(x, Math.max(PADDING, (height - scale * tall) / 2)).scale(scale);
}

/** The ends of a name tell levels apart: they hold the instance, and the variable with its bit. */
function shortLabel(label: string): string {
  return label.length > MAX_LABEL ? `${label.slice(0, 9)}…${label.slice(10 - MAX_LABEL)}` : label;
}

function meaning({ label, variable, valuesWhenSet }: DiagramLevel): string {
  return valuesWhenSet ? `${label} is 1 when ${variable} is ${valuesWhenSet.join(' or ')}` : label;
}

/** All of a diagram at its natural size, for saving. */
export function DiagramPicture({ scene }: { readonly scene: Scene }): ReactElement {
  return (
    <g strokeWidth={1.6}>
      <path
        className="level-line"
        d={scene.levels.map((_, row) => `M${scene.left - 30} ${row * ROW_HEIGHT}H${scene.right + 30}`).join('')}
      />
      {scene.levels.map(({ label }, row) => (
        <text key={label} className="level-label" textAnchor="end" x={scene.left - 38} y={row * ROW_HEIGHT} dy="0.35em">
          {label}
        </text>
      ))}
      <Drawing layout={scene} />
    </g>
  );
}

interface CanvasProps {
  readonly scene: Scene;
  readonly subject: unknown;
  /** A path to light. */
  readonly way?: readonly Vertex[];
  /** Opens with all of it in view, however small. */
  readonly whole?: boolean;
  /** Drawn over the nodes, in the scene's coordinates. */
  readonly children?: ReactNode;
}

export function Canvas({ scene, subject, way, whole: opensWhole, children }: CanvasProps): ReactElement {
  const { levels } = scene;
  const scale = useTypeScale();
  const gutter =
    levels.length === 0 ? 0 : 20 + 7.3 * scale * (max(levels, ({ label }) => shortLabel(label).length) ?? 0);
  const fitTo = useCallback(
    (size: Size, whole: boolean) =>
      fit(scene, size, gutter, whole || opensWhole ? 0.01 : READABLE_SCALE * scale, scale),
    [scene, gutter, opensWhole, scale],
  );
  return (
    <Zoomable name="diagram" subject={subject} fit={fitTo}>
      {(transform, size) => {
        // Labels keep their size and their place at the left, so they are thinned when rows come close.
        const labelled = range(0, levels.length, Math.ceil((LABEL_HEIGHT * scale) / (ROW_HEIGHT * transform.k)))
          .map((level) => ({ level, y: transform.applyY(level * ROW_HEIGHT) }))
          .filter(({ y }) => y > 0 && y < size.height);
        return (
          <svg {...size} aria-hidden="true">
            <path className="level-line" d={labelled.map(({ y }) => `M0 ${y}H${size.width}`).join('')} />
            <g
              className="drawing"
              transform={transform.toString()}
              strokeWidth={Math.min(2 * scale, 0.5 + 1.1 * transform.k)}
              style={{ '--terminal-scale': scale > 1 ? Math.max(1, (0.8 * scale) / transform.k) : 1 } as CSSProperties}
            >
              {way && <LitPath way={way} />}
              <Drawing layout={scene} />
              {children}
            </g>
            <rect className="level-gutter" width={gutter} height={size.height} />
            {labelled.map(({ level, y }) => (
              <text key={level} className="level-label" x={12} y={y} dy="0.35em">
                <title>{meaning(levels[level])}</title>
                {shortLabel(levels[level].label)}
              </text>
            ))}
          </svg>
        );
      }}
    </Zoomable>
  );
}
