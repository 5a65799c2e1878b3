import './saving.css';
import { cumsum, max, range } from 'd3-array';
import type { ReactElement } from 'react';
import { shorten } from '../../../services/explain';

export const PICTURE_ROW_HEIGHT = 26;
/** A picture holds no more rows or columns than this. */
export const MAX_PICTURED = 80;
const CHARACTER_WIDTH = 7.9;
const MAX_CELL = 120;

interface TablePictureProps {
  /** The first is the heading. */
  readonly rows: readonly (readonly string[])[];
  readonly caption: string;
  readonly isMarked?: (row: number, column: number) => boolean;
  /** Draws a cell from its top left corner, in place of its text. */
  readonly drawCell?: (row: number, column: number, width: number) => ReactElement | undefined;
}

/** A table as SVG content. */
export function TablePicture({ rows, caption, isMarked, drawCell }: TablePictureProps): ReactElement {
  const lines = range(Math.min(rows.length, MAX_PICTURED));
  const columns = range(Math.min(rows[0].length, MAX_PICTURED));
  const text = (row: number, column: number): string => shorten(rows[row][column] ?? '', MAX_CELL);
  const widths = columns.map((column) => 20 + CHARACTER_WIDTH * (max(lines, (row) => text(row, column).length) ?? 0));
  const ends = cumsum(widths);
  const isCut = lines.length < rows.length || columns.length < rows[0].length;
  return (
    <g className="table-picture">
      <path className="rule" d={lines.map((row) => `M0 ${(row + 1) * PICTURE_ROW_HEIGHT}H${ends.at(-1)}`).join('')} />
      {lines.flatMap((row) =>
        columns.map((column) => (
          <g
            key={`${row} ${column}`}
            transform={`translate(${ends[column] - widths[column]} ${row * PICTURE_ROW_HEIGHT})`}
          >
            {drawCell?.(row, column, widths[column]) ?? (
              <text x={10} y={18} data-heading={row === 0} data-marked={isMarked?.(row, column)}>
                {text(row, column)}
              </text>
            )}
          </g>
        )),
      )}
      <text className="caption" x={10} y={(lines.length + 0.8) * PICTURE_ROW_HEIGHT}>
        {caption}
        {isCut && ' Only a part is shown; the CSV file has it all.'}
      </text>
    </g>
  );
}
