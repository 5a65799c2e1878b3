import type { Heap } from '../heap';

/** Throws unless the table is reduced, ordered, free of duplicates and wholly in the unique table. */
export function checkHeap({ table }: Heap): void {
  const isFree = (node: number) => node !== 0 && table.low(node * 2) === table.high(node * 2);
  const used = table.used;
  let counted = 1;
  for (let node = 1; node < table.kernel.nodeEnd(); node++) {
    if (isFree(node)) continue;
    counted++;
    const [level, low, high] = [table.level(node * 2), table.low(node * 2), table.high(node * 2)];
    if (low & 1) throw new Error('complemented low edge');
    if (isFree(low >> 1) || isFree(high >> 1)) throw new Error('edge to a freed node');
    if (table.level(low) <= level || table.level(high) <= level) throw new Error('levels out of order');
    if (table.make(level, low, high) !== node * 2) throw new Error('duplicate or unlisted node');
  }
  if (counted !== used) throw new Error('wrong count of nodes');
}

/** A `stress` option: before every operation, collect, move a block of variables, and check the heap. */
export function shuffle(): (heap: Heap) => void {
  let turn = 0;
  return (heap) => {
    turn++;
    if (heap.orderIsFixed) heap.collect();
    else if (turn % 50 === 0) heap.sift();
    else heap.reorder((order) => order.move(turn % order.blocks.length, ((turn * turn) % 97) % order.blocks.length));
    checkHeap(heap);
  };
}
