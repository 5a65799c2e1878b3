import { type D3DragEvent, drag } from 'd3-drag';
import { select } from 'd3-selection';
import { GripVertical } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';

interface CellOrderProps {
  readonly order: readonly string[];
  /** How many have been divided out, at the step on show. */
  readonly step: number;
  readonly onStep: (step: number) => void;
  readonly onChange: (order: readonly string[]) => void;
}

interface Move {
  readonly from: number;
  readonly to: number;
}

function moved(order: readonly string[], { from, to }: Move): string[] {
  return order.toSpliced(from, 1).toSpliced(to, 0, order[from]);
}

/** The cells in the order in which they are divided out. A row is dragged, or moved by Shift and an arrow. */
export function CellOrder({ order, step, onStep, onChange }: CellOrderProps): ReactElement {
  const [list, setList] = useState<HTMLOListElement | null>(null);
  const [dragged, setDragged] = useState<Move>();
  const latest = useRef({ order, onChange });
  const keepsFocus = useRef<number>(undefined);
  useEffect(() => {
    latest.current = { order, onChange };
    // A browser takes the focus from an element that is moved.
    if (keepsFocus.current !== undefined) list?.querySelectorAll('button')[keepsFocus.current]?.focus();
    keepsFocus.current = undefined;
  });

  useEffect(() => {
    if (!list) return;
    type Drag = D3DragEvent<HTMLOListElement, unknown, { y: number }>;
    const rowAt = (y: number): number => {
      const rows = list.children.length;
      return Math.max(0, Math.min(rows - 1, Math.floor((y / list.offsetHeight) * rows)));
    };
    const moveOf = ({ subject, y }: Drag): Move => ({ from: rowAt(subject.y), to: rowAt(y) });
    const behaviour = drag<HTMLOListElement, unknown>()
      .container(list)
      .clickDistance(4)
      // A finger scrolls the list, unless it is on a grip.
      .filter((event: MouseEvent | TouchEvent) =>
        'touches' in event ? (event.target as Element).closest('.lucide') !== null : !event.button,
      )
      .on('drag', (event: Drag) => {
        const move = moveOf(event);
        setDragged(move);
        list.children[move.to].scrollIntoView({ block: 'nearest' });
      })
      .on('end', (event: Drag) => {
        const move = moveOf(event);
        setDragged(undefined);
        if (move.from !== move.to) latest.current.onChange(moved(latest.current.order, move));
      });
    select(list).call(behaviour).style('touch-action', null);
    return () => void select(list).on('.drag', null);
  }, [list]);

  function onKeyDown(event: KeyboardEvent, from: number): void {
    const to = from + ({ ArrowUp: -1, ArrowDown: 1 }[event.key] ?? 0);
    if (to === from || order[to] === undefined) return;
    event.preventDefault();
    if (event.shiftKey) {
      keepsFocus.current = to;
      onChange(moved(order, { from, to }));
    } else list?.querySelectorAll('button')[to].focus();
  }

  return (
    <div className="cell-order">
      <ol ref={setList} aria-label="Order of the cells">
        {(dragged ? moved(order, dragged) : order).map((name, index) => (
          <li key={name} data-dragged={index === dragged?.to} data-divided={index < step}>
            <button
              type="button"
              title={name}
              tabIndex={index === Math.max(0, step - 1) ? 0 : -1}
              aria-current={index === step - 1 && 'step'}
              aria-keyshortcuts="Shift+ArrowUp Shift+ArrowDown"
              onClick={() => onStep(index + 1)}
              onKeyDown={(event) => onKeyDown(event, index)}
            >
              <GripVertical />
              <span className="cell-number">{index + 1}</span>
              <span className="instance-name">{name}</span>
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}
