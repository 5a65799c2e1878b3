import type { LevelSwapper } from './level-swapper';
import type { SiftingBudget } from './sifting-policy';
import { TUNING } from './tuning';

/** Variables that stay adjacent and in this order, such as a bit and its next-state copy. */
export type Block = readonly number[];

/** The blocks from the top level down, kept in step with the levels as they move. */
export class BlockOrder {
  constructor(
    readonly swapper: LevelSwapper,
    readonly blocks: Block[],
    private readonly levelOf: readonly number[],
  ) {}

  /** Exchanges the blocks at `position` and `position + 1`. */
  exchange(position: number): void {
    const upper = this.blocks[position];
    const lower = this.blocks[position + 1];
    const top = this.levelOf[upper[0]];
    for (let moved = 0; moved < lower.length; moved++) {
      for (let level = top + upper.length + moved - 1; level >= top + moved; level--) this.swapper.swap(level);
    }
    this.blocks[position] = lower;
    this.blocks[position + 1] = upper;
  }

  move(from: number, to: number): void {
    for (let position = from; position < to; position++) this.exchange(position);
    for (let position = from; position > to; position--) this.exchange(position - 1);
  }

  nodesIn(block: Block): number {
    return block.reduce((sum, variable) => sum + this.swapper.nodesOf(variable), 0);
  }
}

/** Tries a block at each position, nearer end first, and leaves it at the best. */
function siftBlock(order: BlockOrder, block: Block, mayGoOn: () => boolean): void {
  const { swapper, blocks } = order;
  const start = blocks.indexOf(block);
  let position = start;
  let best = start;
  let bestSize = swapper.size;
  for (const direction of start < blocks.length / 2 ? [-1, 1] : [1, -1]) {
    if (!mayGoOn()) break;
    order.move(position, start);
    position = start;
    let least = swapper.size;
    while (blocks[position + direction] && swapper.size <= least * TUNING.mostGrowth && mayGoOn()) {
      order.move(position, position + direction);
      position += direction;
      least = Math.min(least, swapper.size);
      if (swapper.size < bestSize) {
        bestSize = swapper.size;
        best = position;
      }
    }
  }
  order.move(position, best);
}

/** Rudell's sifting, the blocks with most nodes first, for as long as the budget and `mayGoOn` allow. */
export function sift(order: BlockOrder, mayGoOn: () => boolean, budget?: SiftingBudget): void {
  const { swapper } = order;
  const { stretch = Number.POSITIVE_INFINITY, saving = 0 } = budget ?? {};
  const weighed = order.blocks.map((block) => ({ block, nodes: order.nodesIn(block) }));
  let before = { size: swapper.size, effort: 0 };
  let credit = 0;
  for (const { block, nodes } of weighed.sort((a, b) => b.nodes - a.nodes)) {
    if (nodes === 0 || swapper.effort > TUNING.mostStretches * stretch || !mayGoOn()) return;
    siftBlock(order, block, () => swapper.effort < before.effort + 2 * stretch && mayGoOn());
    const { size, effort } = swapper;
    if (effort - before.effort < stretch) continue;
    // Gains come in bursts, so a good stretch pays for a few bad ones.
    credit = Math.min(
      credit + (1 - size / before.size) * saving - (effort - before.effort),
      TUNING.mostCredit * stretch,
    );
    if (credit < 0) return;
    before = { size, effort };
  }
}
