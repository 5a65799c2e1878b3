import { max, range } from 'd3-array';
import { select } from 'd3-selection';
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Diagram } from '../../../engine';
import { IconButton } from '../shared/controls';
import { type Size, useSize } from '../shared/use-size';
import { Drawing } from './Drawing';
import { type Layout, layOut, ROW_HEIGHT } from './layout';

const PADDING = 24;
const TOOLS_WIDTH = 26;
const LABEL_HEIGHT = 14;
const MAX_LABEL = 18;
/** A diagram opens no smaller than this, with its top in view. */
const READABLE_SCALE = 0.42;
const ZOOM_STEP = 1.4;
const PAN_STEP = 60;

function fit({ rows, left, right }: Layout, { width, height }: Size, gutter: number, minScale: number): ZoomTransform {
  const tall = (rows.length - 1) * ROW_HEIGHT;
  const whole = Math.min(
    (width - gutter - TOOLS_WIDTH - 2 * PADDING) / (right - left + 1),
    (height - 2 * PADDING) / (tall + 1),
  );
  const scale = Math.max(minScale, Math.min(whole, 1.3));
  const centre = scale > whole ? rows[0][0].x : (left + right) / 2;
  const x = (gutter + width - TOOLS_WIDTH) / 2 - scale * centre;
  return zoomIdentity.translate(x, Math.max(PADDING, (height - scale * tall) / 2)).scale(scale);
}

/** The end of a name tells levels apart: it holds the variable and the bit. */
function shorten(label: string): string {
  return label.length > MAX_LABEL ? `…${label.slice(1 - MAX_LABEL)}` : label;
}

/** A diagram that can be panned and zoomed. A new `subject` is fitted; a redrawn one stays where the user put it. */
export function Canvas({ diagram, subject }: { readonly diagram: Diagram; readonly subject: object }): ReactElement {
  const [surface, setSurface] = useState<HTMLDivElement | null>(null);
  const [transform, setTransform] = useState(zoomIdentity);
  const movedByUser = useRef<object>(null);
  const size = useSize(surface);
  const layout = useMemo(() => layOut(diagram), [diagram]);
  const behaviour = useMemo(() => zoom<HTMLDivElement, unknown>().scaleExtent([0.01, 4]), []);
  const levels = diagram.levels.slice(0, layout.rows.length - 1);
  const gutter = levels.length === 0 ? 0 : 20 + 7.3 * (max(levels, ({ label }) => shorten(label).length) ?? 0);

  useLayoutEffect(() => {
    if (!surface) return;
    behaviour.on('zoom', (event: D3ZoomEvent<HTMLDivElement, unknown>) => {
      if (event.sourceEvent) movedByUser.current = subject;
      setTransform(event.transform);
    });
    select(surface).call(behaviour);
  }, [surface, behaviour, subject]);

  useLayoutEffect(() => {
    if (!surface || size.width === 0 || movedByUser.current === subject) return;
    behaviour.transform(select(surface), fit(layout, size, gutter, READABLE_SCALE));
  }, [surface, behaviour, layout, size, gutter, subject]);

  function move(action: string): boolean {
    if (!surface) return false;
    const target = select(surface);
    const pan = PAN_STEP / transform.k;
    const actions: Record<string, (() => void) | undefined> = {
      '+': () => behaviour.scaleBy(target, ZOOM_STEP),
      '-': () => behaviour.scaleBy(target, 1 / ZOOM_STEP),
      '0': () => behaviour.transform(target, fit(layout, size, gutter, 0.01)),
      ArrowLeft: () => behaviour.translateBy(target, pan, 0),
      ArrowRight: () => behaviour.translateBy(target, -pan, 0),
      ArrowUp: () => behaviour.translateBy(target, 0, pan),
      ArrowDown: () => behaviour.translateBy(target, 0, -pan),
    };
    if (!actions[action]) return false;
    movedByUser.current = subject;
    actions[action]();
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!event.ctrlKey && !event.metaKey && move(event.key === '=' ? '+' : event.key)) event.preventDefault();
  }

  // Labels keep their size and their place at the left, so they are thinned when rows come close.
  const labelled = range(0, levels.length, Math.ceil(LABEL_HEIGHT / (ROW_HEIGHT * transform.k)))
    .map((level) => ({ level, y: transform.applyY(level * ROW_HEIGHT) }))
    .filter(({ y }) => y > 0 && y < size.height);

  return (
    <div className="canvas">
      <div
        ref={setSurface}
        className="canvas-surface"
        role="application"
        aria-label="The diagram. Arrow keys pan, plus and minus zoom, and 0 fits it."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it pans and zooms by keyboard
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <svg {...size} aria-hidden="true">
          <path className="level-line" d={labelled.map(({ y }) => `M0 ${y}H${size.width}`).join('')} />
          <g className="drawing" transform={transform.toString()} strokeWidth={Math.min(2, 0.35 + 1.25 * transform.k)}>
            <Drawing layout={layout} />
          </g>
          <rect className="level-gutter" width={gutter} height={size.height} />
          {labelled.map(({ level, y }) => (
            <text key={level} className="level-label" x={12} y={y} dy="0.35em">
              <title>{levels[level].label}</title>
              {shorten(levels[level].label)}
            </text>
          ))}
        </svg>
      </div>
      <div className="canvas-tools">
        <IconButton label="Zoom in" icon={ZoomIn} onClick={() => move('+')} />
        <IconButton label="Zoom out" icon={ZoomOut} onClick={() => move('-')} />
        <IconButton label="Fit the diagram" icon={Maximize} onClick={() => move('0')} />
      </div>
    </div>
  );
}
