import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useLayoutEffect } from 'react';

const OVERSCAN = 4;

interface EqualItems {
  readonly count: number;
  /** In pixels, along the axis that scrolls. */
  readonly size: number;
  readonly horizontal?: boolean;
  /** The size of a heading that stays in place before the items. */
  readonly heading?: number;
  /** An item to draw even when it is out of sight, or -1. */
  readonly kept?: number;
}

interface VirtualRange {
  /** The items to put in the document, ascending: those in sight, and a few more. */
  readonly indices: readonly number[];
  /** How far the scroller has moved. */
  readonly offset: number;
  /** Scrolls no further than it takes to show the item. */
  readonly reveal: (index: number) => void;
}

/** Which of many items of one size are in sight in a scroller. */
export function useVirtualRange(scroller: HTMLElement | null, items: EqualItems): VirtualRange {
  const { count, size, horizontal, heading = 0, kept = -1 } = items;
  const virtualizer = useVirtualizer({
    count,
    horizontal,
    overscan: OVERSCAN,
    paddingStart: heading,
    scrollPaddingStart: heading,
    getScrollElement: () => scroller,
    estimateSize: () => size,
    rangeExtractor: useCallback(
      (range: Parameters<typeof defaultRangeExtractor>[0]) => {
        const inSight = defaultRangeExtractor(range);
        return kept < 0 || inSight.includes(kept) ? inSight : [...inSight, kept].sort((left, right) => left - right);
      },
      [kept],
    ),
  });
  useLayoutEffect(() => virtualizer.measure(), [virtualizer, size]);
  return {
    indices: virtualizer.getVirtualIndexes(),
    offset: virtualizer.scrollOffset ?? 0,
    reveal: useCallback((index) => virtualizer.scrollToIndex(index), [virtualizer]),
  };
}
