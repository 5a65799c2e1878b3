import './sortable-list.css';
import type { CollisionDetection } from '@dnd-kit/core';
import { arrayMove, useSortable } from '@dnd-kit/sortable';
import { least } from 'd3-array';
import { GripVertical } from 'lucide-react';
import { type ComponentProps, type KeyboardEvent, type ReactElement, type ReactNode, useId, useState } from 'react';
import { Reordering } from './Reordering';
import { useSize } from './use-size';
import { useTypeScale } from './use-type-scale';
import { useVirtualRange } from './use-virtual-range';

const ROW_HEIGHT = 24;
const PAGE = 10;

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

const nearestRow: CollisionDetection = ({ droppableRects, pointerCoordinates }) => {
  const y = pointerCoordinates?.y ?? 0;
  const nearest = least(droppableRects, ([, { top, height }]) => Math.abs(top + height / 2 - y));
  return nearest ? [{ id: nearest[0] }] : [];
};

function Row({ name, children, ...attributes }: ComponentProps<'div'> & { readonly name: string }): ReactElement {
  const { setNodeRef, listeners } = useSortable({ id: name });
  return (
    // biome-ignore lint/a11y/useFocusableInteractive: the list keeps the focus, and names its active row.
    <div
      ref={setNodeRef}
      role="option"
      {...attributes}
      // Away from the grip, a finger scrolls.
      onPointerDown={(event) => {
        attributes.onPointerDown?.(event);
        if (event.pointerType !== 'touch' || (event.target as Element).closest('.grip'))
          listeners?.onPointerDown(event);
      }}
    >
      <span className="grip">
        <GripVertical />
      </span>
      {children}
    </div>
  );
}

/** Rows to reorder by dragging, or by Shift and the arrows. Only those in sight are drawn. */
export function SortableList(props: SortableListProps): ReactElement {
  const { label, names, onReorder, onSelect, describe, row, heading } = props;
  const id = useId();
  const [list, setList] = useState<HTMLDivElement | null>(null);
  const [rows, setRows] = useState<HTMLDivElement | null>(null);
  const { width } = useSize(list);
  const rowHeight = Math.round(ROW_HEIGHT * useTypeScale());
  const [left, setLeft] = useState(0);
  const [selected, setSelected] = useState<string>();
  const [dragged, setDragged] = useState<string>();
  const index = selected === undefined ? -1 : names.indexOf(selected);
  const { indices, reveal } = useVirtualRange(list, {
    count: names.length,
    size: rowHeight,
    heading: rows?.offsetTop,
    kept: index,
  });

  function select(place: number): void {
    setSelected(names[place]);
    onSelect?.(names[place]);
  }

  function press(event: KeyboardEvent): void {
    const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -PAGE, PageDown: PAGE, Home: -Infinity, End: Infinity };
    const step = steps[event.key as keyof typeof steps];
    if (step === undefined) return;
    event.preventDefault();
    const place = Math.max(0, Math.min(names.length - 1, index + step));
    if (!event.shiftKey || index < 0) select(place);
    else if (place !== index) onReorder(arrayMove([...names], index, place));
    reveal(place);
  }

  const viewport = { left, width, rowHeight };
  return (
    <div
      ref={setList}
      className="sortable perishable"
      role="listbox"
      tabIndex={0}
      aria-label={`${label}. Shift and an arrow key moves the chosen one.`}
      aria-activedescendant={index < 0 ? undefined : `${id}-${index}`}
      data-arrows
      data-dragging={dragged !== undefined}
      onScroll={({ currentTarget }) => setLeft(currentTarget.scrollLeft)}
      onKeyDown={press}
    >
      {heading?.(viewport)}
      <div ref={setRows} className="sortable-rows" style={{ height: names.length * rowHeight }}>
        <Reordering names={names} onReorder={onReorder} onDrag={setDragged} target={nearestRow}>
          {indices.map((place) => (
            <Row
              key={names[place]}
              name={names[place]}
              id={`${id}-${place}`}
              aria-label={describe(place)}
              aria-selected={place === index}
              aria-posinset={place + 1}
              aria-setsize={names.length}
              style={{ top: place * rowHeight, height: rowHeight }}
              onPointerDown={({ button }) => button === 0 && select(place)}
            >
              {row(place, viewport)}
            </Row>
          ))}
        </Reordering>
      </div>
    </div>
  );
}
