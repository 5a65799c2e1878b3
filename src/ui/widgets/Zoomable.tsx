import { select } from 'd3-selection';
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import {
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { IconButton } from './controls';
import { type Size, useSize } from './use-size';

const ZOOM_STEP = 1.4;
const PAN_STEP = 60;

interface ZoomableProps {
  readonly name: string;
  readonly hint?: string;
  /** A new subject is fitted; a redrawn one stays where the user put it. */
  readonly subject: unknown;
  /** `whole` asks for all of it, however small. It is called again whenever it is another function. */
  readonly fit: (size: Size, whole: boolean) => ZoomTransform;
  readonly children: (transform: ZoomTransform, size: Size) => ReactNode;
}

/** On a phone one finger scrolls the page, and two move the drawing. In an embed the wheel zooms only with Ctrl. */
function isGesture(event: MouseEvent | TouchEvent): boolean {
  if (event instanceof WheelEvent && (event.target as Element).closest('.embed')) return event.ctrlKey || event.metaKey;
  return 'touches' in event ? event.touches.length > 1 : !event.button;
}

/** A drawing that is panned and zoomed by pointer or by keys. */
export function Zoomable({ name, hint = '', subject, fit, children }: ZoomableProps): ReactElement {
  const [surface, setSurface] = useState<HTMLDivElement | null>(null);
  const [transform, setTransform] = useState(zoomIdentity);
  const movedByUser = useRef<unknown>(null);
  const size = useSize(surface);
  const behaviour = useMemo(
    () => zoom<HTMLDivElement, unknown>().scaleExtent([0.01, 12]).clickDistance(4).filter(isGesture),
    [],
  );

  useLayoutEffect(() => {
    if (!surface) return;
    behaviour.on('zoom', (event: D3ZoomEvent<HTMLDivElement, unknown>) => {
      if (event.sourceEvent) movedByUser.current = subject;
      setTransform(event.transform);
    });
    select(surface).call(behaviour).on('dblclick.zoom', null);
  }, [surface, behaviour, subject]);

  useLayoutEffect(() => {
    // Left to itself, it would measure the page at every step.
    behaviour.extent([
      [0, 0],
      [size.width, size.height],
    ]);
    if (!surface || size.width === 0 || movedByUser.current === subject) return;
    behaviour.transform(select(surface), fit(size, false));
  }, [surface, behaviour, fit, size, subject]);

  function move(action: string): boolean {
    if (!surface) return false;
    const target = select(surface);
    const pan = PAN_STEP / transform.k;
    const actions: Record<string, (() => void) | undefined> = {
      '+': () => behaviour.scaleBy(target, ZOOM_STEP),
      '-': () => behaviour.scaleBy(target, 1 / ZOOM_STEP),
      '0': () => behaviour.transform(target, fit(size, true)),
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
    if (event.defaultPrevented || event.ctrlKey || event.metaKey) return;
    if (move(event.key === '=' ? '+' : event.key)) event.preventDefault();
  }

  return (
    <div className="canvas">
      <div
        ref={setSurface}
        className="canvas-surface"
        role="application"
        aria-label={`The ${name}. Arrow keys pan, plus and minus zoom, and 0 fits it. ${hint}`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it pans and zooms by keyboard
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        {size.width > 0 && children(transform, size)}
      </div>
      <div className="canvas-tools">
        <IconButton label={`Zoom into the ${name}`} icon={ZoomIn} onClick={() => move('+')} />
        <IconButton label={`Zoom out of the ${name}`} icon={ZoomOut} onClick={() => move('-')} />
        <IconButton label={`Fit the ${name}`} icon={Maximize} onClick={() => move('0')} />
      </div>
    </div>
  );
}
