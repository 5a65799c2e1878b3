// Dragging items into another order. An item takes its new place at once, so what depends on the order follows the pointer.

import {
  type CollisionDetection,
  DndContext,
  type DragMoveEvent,
  PointerSensor,
  type PointerSensorProps,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import { arrayMove, SortableContext } from '@dnd-kit/sortable';
import type { ReactElement, ReactNode } from 'react';
import { flushSync } from 'react-dom';

interface ReorderingProps {
  /** Distinct. Each has a child that calls `useSortable` with it. */
  readonly names: readonly string[];
  readonly onReorder: (names: string[]) => void;
  /** The item that is picked up, and then undefined when it is let go. */
  readonly onDrag: (name: string | undefined) => void;
  /** Finds the item whose place the dragged one takes. */
  readonly target: CollisionDetection;
  readonly children: ReactNode;
}

/** Each move is acted on before the next event, so that a quick flick is not lost. */
class PromptPointerSensor extends PointerSensor {
  constructor(props: PointerSensorProps) {
    super({ ...props, onMove: (at) => flushSync(() => props.onMove(at)) });
  }
}

const STAY_IN_PLACE = (): null => null;

export function Reordering({ names, onReorder, onDrag, target, children }: ReorderingProps): ReactElement {
  // The lists have keys of their own.
  const sensors = useSensors(useSensor(PromptPointerSensor));
  function move({ active, over }: DragMoveEvent): void {
    if (over && over.id !== active.id)
      onReorder(arrayMove([...names], names.indexOf(String(active.id)), names.indexOf(String(over.id))));
  }
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={target}
      accessibility={{ container: document.body }}
      onDragStart={({ active }) => onDrag(String(active.id))}
      onDragOver={move}
      onDragEnd={() => onDrag(undefined)}
      onDragCancel={() => onDrag(undefined)}
    >
      <SortableContext items={[...names]} strategy={STAY_IN_PLACE}>
        {children}
      </SortableContext>
    </DndContext>
  );
}
