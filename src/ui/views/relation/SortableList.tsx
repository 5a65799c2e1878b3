import { range } from 'd3-array';
import { GripVertical } from 'lucide-react';
import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useId,
  useRef,
  useState,
} from 'react';
import { useSize } from '../shared/use-size';
import { useTypeScale } from '../shared/use-type-scale';

const ROW_HEIGHT = 24;
const SPARE_ROWS = 4;
const PAGE = 10;
const SCROLL_MILLISECONDS = 40;

/** What a row is drawn into. */
export interface Viewport {
  readonly left: number;
  readonly width: number;
  readonly rowHeight: number;
}

interface SortableListProps {
  readonly label: string;
  /** Distinct. */
  readonly names: readonly string[];
  readonly onReorder: (names: string[]) => void;
  readonly onSelect?: (name: string) => void;
  readonly describe: (index: number) => string;
  readonly row: (index: number, viewport: Viewport) => ReactNode;
  /** Stays at the top. */
  readonly heading?: (viewport: Viewport) => ReactNode;
}

/** Rows to reorder by dragging, or by Shift and the arrows. Only those in sight are drawn. */
export function SortableList(props: SortableListProps): ReactElement {
  const { label, names, onReorder, onSelect, describe, row, heading } = props;
  const id = useId();
  const [list, setList] = useState<HTMLDivElement | null>(null);
  const rows = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(list);
  const rowHeight = Math.round(ROW_HEIGHT * useTypeScale());
  const [scroll, setScroll] = useState({ top: 0, left: 0 });
  const [selected, setSelected] = useState<string>();
  /** While a row is dragged, where the pointer is. */
  const [pointerY, setPointerY] = useState<number>();
  const index = selected === undefined ? -1 : names.indexOf(selected);
  const within = (place: number): number => Math.max(0, Math.min(names.length - 1, place));

  function select(place: number): void {
    setSelected(names[place]);
    onSelect?.(names[place]);
  }

  function moveTo(place: number): void {
    if (index >= 0 && place !== index) onReorder(names.toSpliced(index, 1).toSpliced(place, 0, names[index]));
  }

  function bringIntoView(place: number): void {
    if (!list || !rows.current) return;
    const lowest = rows.current.offsetTop + (place + 1) * rowHeight - list.clientHeight;
    list.scrollTop = Math.min(place * rowHeight, Math.max(list.scrollTop, lowest));
  }

  function dragTo(y: number): void {
    if (!rows.current) return;
    const place = within(Math.floor((y - rows.current.getBoundingClientRect().top) / rowHeight));
    moveTo(place);
  }

  // A row held beyond an edge scrolls the list.
  useEffect(() => {
    if (pointerY === undefined || !list) return;
    const timer = setInterval(() => {
      const { top, bottom } = list.getBoundingClientRect();
      const firstRow = top + (rows.current?.offsetTop ?? 0);
      list.scrollTop += Math.min(0, pointerY - firstRow) + Math.max(0, pointerY - bottom + rowHeight);
      dragTo(pointerY);
    }, SCROLL_MILLISECONDS);
    return () => clearInterval(timer);
  });

  function grab(event: PointerEvent): void {
    const target = event.target as Element;
    const place = target.closest('[aria-posinset]')?.ariaPosInSet;
    if (!place || event.button !== 0) return;
    select(Number(place) - 1);
    // Away from the grip, a finger scrolls.
    if (event.pointerType === 'touch' && !target.closest('.grip')) return;
    list?.setPointerCapture(event.pointerId);
    setPointerY(event.clientY);
  }

  function drag({ clientY }: PointerEvent): void {
    if (pointerY === undefined) return;
    setPointerY(clientY);
    dragTo(clientY);
  }

  function press(event: KeyboardEvent): void {
    const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -PAGE, PageDown: PAGE, Home: -Infinity, End: Infinity };
    const step = steps[event.key as keyof typeof steps];
    if (step === undefined) return;
    event.preventDefault();
    const place = within(index + step);
    if (event.shiftKey && index >= 0) moveTo(place);
    else select(place);
    bringIntoView(place);
  }

  const viewport = { left: scroll.left, width, rowHeight };
  const first = Math.floor(scroll.top / rowHeight);
  const inSight = range(within(first - SPARE_ROWS), within(first + Math.ceil(height / rowHeight) + SPARE_ROWS) + 1);
  const drawn = index < 0 || inSight.includes(index) ? inSight : [...inSight, index];
  return (
    <div
      ref={setList}
      className="sortable perishable"
      role="listbox"
      tabIndex={0}
      aria-label={`${label}. Shift and an arrow key moves the chosen one.`}
      aria-activedescendant={index < 0 ? undefined : `${id}-${index}`}
      data-arrows
      data-dragging={pointerY !== undefined}
      onScroll={({ currentTarget }) => setScroll({ top: currentTarget.scrollTop, left: currentTarget.scrollLeft })}
      onPointerDown={grab}
      onPointerMove={drag}
      onPointerUp={() => setPointerY(undefined)}
      onPointerCancel={() => setPointerY(undefined)}
      onKeyDown={press}
    >
      {heading?.(viewport)}
      <div ref={rows} className="sortable-rows" style={{ height: names.length * rowHeight }}>
        {drawn.map((place) => (
          // biome-ignore lint/a11y/useFocusableInteractive: the list keeps the focus, and names its active row.
          <div
            key={names[place]}
            id={`${id}-${place}`}
            role="option"
            aria-label={describe(place)}
            aria-selected={place === index}
            aria-posinset={place + 1}
            aria-setsize={names.length}
            style={{ top: place * rowHeight, height: rowHeight }}
          >
            <span className="grip">
              <GripVertical />
            </span>
            {row(place, viewport)}
          </div>
        ))}
      </div>
    </div>
  );
}
