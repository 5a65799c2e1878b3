import { symbol, symbolCircle, symbolDiamond, symbolSquare, symbolStar, symbolTriangle, symbolWye } from 'd3-shape';
import type { ReactElement } from 'react';

/** Each series has a shape as well as a colour. */
export const SHAPES = [symbolCircle, symbolSquare, symbolTriangle, symbolDiamond, symbolStar, symbolWye].map(
  (shape) => symbol(shape, 52)() ?? '',
);

export function Marker({ series }: { readonly series: number }): ReactElement {
  return (
    <svg className="series-marker" data-series={series} width={14} height={14} viewBox="-7 -7 14 14" aria-hidden="true">
      <path d={SHAPES[series]} />
    </svg>
  );
}
