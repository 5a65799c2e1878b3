import type { ZoomTransform } from 'd3-zoom';
import {
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactElement,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { DrawnState, Point } from '../../../services/drawing';
import type { Size } from '../../widgets/use-size';
import { Zoomable } from '../../widgets/Zoomable';
import { fitStates, linesOf, shapesOf, showsAll, snap } from './shapes';
import type { Sketch } from './use-sketch';

const NUDGES: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -20, y: 0 },
  ArrowRight: { x: 20, y: 0 },
  ArrowUp: { x: 0, y: -20 },
  ArrowDown: { x: 0, y: 20 },
};
/** A pointer that moves less than this has clicked. */
const SLACK = 5;

/** Of a state, or of a new edge out of it. */
interface Drag {
  readonly kind: 'state' | 'edge';
  readonly state: DrawnState;
  readonly start: Point;
  readonly at: Point;
  readonly moved: boolean;
}

function distance(one: Point, other: Point): number {
  return Math.hypot(one.x - other.x, one.y - other.y);
}

function droppedAt({ state, start, at }: Drag): Point {
  return snap({ x: state.x + at.x - start.x, y: state.y + at.y - start.y });
}

function describe({ name, initial, labels, successors }: DrawnState): string {
  const steps = successors.length > 0 ? `to ${successors.join(', ')}` : 'no successor';
  return [name, initial && 'initial', labels.join(', '), steps].filter(Boolean).join('; ');
}

function Paper({
  sketch,
  transform,
  size,
}: {
  readonly sketch: Sketch;
  readonly transform: ZoomTransform;
  readonly size: Size;
}): ReactElement {
  const svg = useRef<SVGSVGElement>(null);
  const [drag, setDrag] = useState<Drag>();
  const states = useMemo(
    () =>
      sketch.drawing.states.map((state) =>
        drag?.kind === 'state' && drag.moved && state.name === drag.state.name
          ? { ...state, ...droppedAt(drag) }
          : state,
      ),
    [sketch.drawing, drag],
  );
  const { radius, edges, starts } = useMemo(() => shapesOf(states), [states]);
  const stateAt = (place: Point): DrawnState | undefined =>
    states.findLast((state) => distance(state, place) <= radius + 8);
  const aimedAt = drag?.kind === 'edge' && drag.moved ? stateAt(drag.at) : undefined;
  const focusChosen = (): void =>
    svg.current?.querySelector<SVGGElement>('[aria-pressed="true"]')?.focus({ preventScroll: true });

  // The keys go on working on the chosen state after one is added, or the focused one is deleted.
  useEffect(() => {
    if (document.activeElement === document.body || svg.current?.parentElement?.contains(document.activeElement))
      focusChosen();
  }, [sketch.state.name]);

  function placeOf({ clientX, clientY }: MouseEvent): Point {
    const { left = 0, top = 0 } = svg.current?.getBoundingClientRect() ?? {};
    const [x, y] = transform.invert([clientX - left, clientY - top]);
    return { x, y };
  }

  function grab(event: PointerEvent<SVGElement>, kind: Drag['kind'], state: DrawnState): void {
    if (event.button !== 0) return;
    // Without the mouse events that would follow, the paper is not panned.
    event.preventDefault();
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    event.currentTarget.closest<SVGGElement>('.state')?.focus({ preventScroll: true });
    sketch.choose({ state: state.name });
    setDrag({ kind, state, start: placeOf(event), at: placeOf(event), moved: false });
  }

  function follow(from: Drag, event: PointerEvent): Drag {
    const at = placeOf(event);
    return { ...from, at, moved: from.moved || distance(at, from.start) * transform.k > SLACK };
  }

  function onPointerUp(event: PointerEvent): void {
    if (!drag) return;
    // The last moves of a quick stroke may not have been rendered yet.
    const ended = follow(drag, event);
    const { kind, state, moved, at } = ended;
    const target = stateAt(at);
    setDrag(undefined);
    if (moved && kind === 'state') sketch.move(state.name, droppedAt(ended));
    else if (moved && target) sketch.connect(state.name, target.name);
    else if (moved) sketch.add(snap(at), state.name);
    else if (sketch.linking) sketch.connect(sketch.linking, state.name);
    else if (kind === 'edge') sketch.link(state.name);
  }

  function onKeyDown(event: KeyboardEvent, { name, x, y }: DrawnState): void {
    const nudge = NUDGES[event.key];
    if (nudge) sketch.move(name, snap({ x: x + nudge.x, y: y + nudge.y }));
    else if (event.key !== 'Enter' && event.key !== ' ') return;
    else if (sketch.linking) sketch.connect(sketch.linking, name);
    else sketch.link(name);
    event.preventDefault();
  }

  return (
    // biome-ignore lint/a11y/noSvgWithoutTitle: the surface round it is named
    <svg
      ref={svg}
      {...size}
      className="board"
      onPointerMove={(event) => setDrag((current) => current && follow(current, event))}
      onPointerUp={onPointerUp}
      onPointerCancel={() => setDrag(undefined)}
    >
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a button and a key also add a state */}
      <rect
        className="paper"
        {...size}
        onClick={(event) => stateAt(placeOf(event)) || sketch.add(snap(placeOf(event)))}
      />
      <g transform={transform.toString()}>
        {edges.map(({ from, to, line, head }) => (
          // biome-ignore lint/a11y/noStaticElementInteractions: the buttons below the drawing reach each edge by keys
          <g
            key={`${from} ${to}`}
            className="arrows"
            data-edge={`${from} ${to}`}
            data-kind={from === sketch.state.name && to === sketch.to ? 'path' : 'leaving'}
            onClick={() => sketch.choose({ state: from, to })}
          >
            <path className="reach" d={line} />
            <path className="lines" d={line} />
            <path className="heads" d={head} />
          </g>
        ))}
        <g className="arrows" data-kind="start">
          <path className="lines" d={starts.map(({ line }) => line).join('')} />
          <path className="heads" d={starts.map(({ head }) => head).join('')} />
        </g>
        {drag?.kind === 'edge' && drag.moved && (
          <path className="rubber" d={`M${drag.state.x} ${drag.state.y}L${drag.at.x} ${drag.at.y}`} />
        )}
        {states.map((state) => (
          // biome-ignore lint/a11y/useSemanticElements: SVG has no button
          <g
            key={state.name}
            className="state"
            transform={`translate(${state.x} ${state.y})`}
            data-name={state.name}
            data-standing={state === aimedAt || state.name === sketch.linking ? 'in' : 'out'}
            role="button"
            tabIndex={0}
            aria-label={describe(state)}
            aria-pressed={state.name === sketch.state.name && sketch.to === undefined}
            onFocus={() => sketch.choose({ state: state.name })}
            onPointerDown={(event) => grab(event, 'state', state)}
            onKeyDown={(event) => onKeyDown(event, state)}
          >
            <circle className="halo" r={radius + 5} />
            <circle className="body" r={radius} />
            {[...linesOf(state).entries()].map(([row, line]) => (
              <text
                key={row}
                className={row > 0 ? 'labels' : undefined}
                y={state.labels.length > 0 ? 16 * row - 8 : 0}
                dy="0.35em"
              >
                {line}
              </text>
            ))}
            {state.successors.length === 0 && (
              <text className="stuck" y={radius + 20}>
                ■ no successor
              </text>
            )}
            <g
              className="handle"
              transform={`translate(${radius * 0.8} ${-radius * 0.8})`}
              onPointerDown={(event) => grab(event, 'edge', state)}
            >
              <title>Drag to a state, to draw an edge</title>
              <circle className="reach" r={15} />
              <circle r={9} />
              <path d="M-4.5 0H4.5M1 -3.5L4.5 0L1 3.5" />
            </g>
          </g>
        ))}
      </g>
    </svg>
  );
}

/** The drawing, to be changed by pointer or by keys. */
export function Board({ sketch }: { readonly sketch: Sketch }): ReactElement {
  const { states } = sketch.drawing;
  const last = useRef<{ size: Size; transform: ZoomTransform }>(null);
  // The paper stays still under the hand for as long as every state is in view.
  const fit = useCallback(
    (size: Size, whole: boolean) => {
      const stays = !whole && last.current?.size === size && showsAll(states, last.current.transform, size);
      if (!last.current || !stays) last.current = { size, transform: fitStates(states, size) };
      return last.current.transform;
    },
    [states],
  );
  return (
    <Zoomable
      name="drawing"
      hint="Tab goes through the states. On one, arrow keys move it, and Enter starts or ends an edge."
      subject="drawing"
      fit={fit}
    >
      {(transform, size) => <Paper sketch={sketch} transform={transform} size={size} />}
    </Zoomable>
  );
}
