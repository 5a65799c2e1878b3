import type { CollisionDetection } from '@dnd-kit/core';
import { useSortable } from '@dnd-kit/sortable';
import { least } from 'd3-array';
import { type ComponentProps, type KeyboardEvent, type ReactElement, useLayoutEffect, useRef, useState } from 'react';
import type { LabOrder } from '../../../services/bdd-lab';
import { Reordering } from '../../widgets/Reordering';

const RULES = { declared: 'As declared', interleaved: 'Interleaved', reversed: 'Reversed' } as const;

interface OrderStripProps {
  readonly label: string;
  readonly wanted: LabOrder | undefined;
  /** The order that came of it. */
  readonly order: readonly string[];
  readonly moving?: string;
  readonly onChange: (order: LabOrder) => void;
}

const nearestChip: CollisionDetection = ({ droppableRects, pointerCoordinates, collisionRect }) => {
  const { x, y } = pointerCoordinates ?? { x: 0, y: 0 };
  const nearest = least(droppableRects, ([, box]) =>
    Math.hypot(box.left + box.width / 2 - x, box.top + box.height / 2 - y),
  );
  // Only near its middle, or a narrow chip and a wide one would change places for ever.
  const isNear = nearest && Math.abs(nearest[1].left + nearest[1].width / 2 - x) <= collisionRect.width / 2;
  return isNear ? [{ id: nearest[0] }] : [];
};

function Chip({ name, ...attributes }: ComponentProps<'button'> & { readonly name: string }): ReactElement {
  const { setNodeRef, listeners } = useSortable({ id: name });
  return (
    <button ref={setNodeRef} type="button" className="chip" {...attributes} {...listeners}>
      {name}
    </button>
  );
}

/** The variables from the root down, to drag or to move by keys. */
export function OrderStrip({
  label,
  wanted = 'declared',
  order: answered,
  moving,
  onChange,
}: OrderStripProps): ReactElement {
  const list = useRef<HTMLFieldSetElement>(null);
  const [dragged, setDragged] = useState<string>();
  const [focused, setFocused] = useState<string>();
  const refocus = useRef(false);
  // A variable follows the pointer at once, though its diagram may take a while.
  const isWhole =
    typeof wanted !== 'string' && wanted.length === answered.length && answered.every((name) => wanted.includes(name));
  const order = isWhole && !moving ? wanted : answered;
  const tabStop = focused !== undefined && order.includes(focused) ? focused : order[0];
  const chips = (): HTMLElement[] => [...(list.current?.querySelectorAll('button') ?? [])];

  // An element that is moved in the document loses the focus.
  useLayoutEffect(() => {
    if (refocus.current) chips()[order.indexOf(tabStop)]?.focus();
    refocus.current = false;
  });

  function move(name: string, to: number): void {
    if (to < 0 || to >= order.length || order[to] === name) return;
    refocus.current = true;
    setFocused(name);
    onChange(order.filter((other) => other !== name).toSpliced(to, 0, name));
  }

  function onKeyDown(event: KeyboardEvent, at: number): void {
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: order.length - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    if (event.shiftKey) move(order[at], to);
    else chips()[to]?.focus();
  }

  return (
    <fieldset ref={list} className="order-strip" aria-label={label} data-arrows>
      <select
        className="field"
        aria-label={`${label}: rule`}
        value={typeof wanted === 'string' ? wanted : 'own'}
        onChange={({ target }) => onChange(target.value as LabOrder)}
      >
        {Object.entries(RULES).map(([rule, title]) => (
          <option key={rule} value={rule}>
            {title}
          </option>
        ))}
        {typeof wanted !== 'string' && <option value="own">Your order</option>}
      </select>
      <Reordering
        names={order}
        onReorder={(names) => dragged && move(dragged, names.indexOf(dragged))}
        onDrag={setDragged}
        target={nearestChip}
      >
        {order.map((name, at) => (
          <Chip
            key={name}
            name={name}
            data-moving={name === (dragged ?? moving)}
            title={`Level ${at + 1}. Drag it, or press Shift and an arrow key.`}
            tabIndex={name === tabStop ? 0 : -1}
            onFocus={() => setFocused(name)}
            onKeyDown={(event) => onKeyDown(event, at)}
          />
        ))}
      </Reordering>
    </fieldset>
  );
}
