import { range } from 'd3-array';
import type { ReactElement } from 'react';
import type { Trace } from '../../../services/check';
import { formatNumber } from '../format';
import { MAX_PICTURED, PICTURE_ROW_HEIGHT, TablePicture } from '../saving/TablePicture';
import { changesAt, isTruth, type Row } from './rows';

const [HIGH, LOW] = [4, PICTURE_ROW_HEIGHT - 4];

export function describeLoop({ states, loopStart }: Trace): string | undefined {
  const last = formatNumber(states.length - 1);
  if (loopStart === null) return undefined;
  return loopStart === states.length - 1
    ? `Step ${last} repeats for ever.`
    : `After step ${last} it returns to step ${formatNumber(loopStart)}, for ever.`;
}

function nameOf({ name, role }: Row): string {
  return role === 'fairness' ? `fairness ${name}` : name;
}

/** One line a step, as spreadsheets like it. */
export function traceLines({ states, loopStart }: Trace, rows: readonly Row[]): string[][] {
  return [
    ['step', 'in loop', ...rows.map(nameOf)],
    ...states.map((_, step) => [
      String(step),
      loopStart !== null && step >= loopStart ? 'TRUE' : 'FALSE',
      ...rows.map((row) => row.valueAt(step) ?? ''),
    ]),
  ];
}

function Signal({ row, step, width }: { row: Row; step: number; width: number }): ReactElement {
  const value = row.valueAt(step);
  const starts = changesAt(row, step);
  if (value === undefined) return <g />;
  if (isTruth(value)) {
    const [level, other] = value === 'TRUE' ? [HIGH, LOW] : [LOW, HIGH];
    return <path className="signal" d={`M0 ${starts ? other : level}V${level}H${width}`} />;
  }
  const middle = (HIGH + LOW) / 2;
  const rail = (y: number): string =>
    `${starts ? `M0 ${middle}L4 ${y}` : `M0 ${y}`}${changesAt(row, step + 1) ? `H${width - 4}L${width} ${middle}` : `H${width}`}`;
  return (
    <>
      <path className="signal" d={rail(HIGH) + rail(LOW)} />
      {(starts || step === 0) && (
        <text x={10} y={17.5}>
          {value}
        </text>
      )}
    </>
  );
}

export function TracePicture({
  trace,
  rows,
  waveform,
}: {
  trace: Trace;
  rows: readonly Row[];
  waveform: boolean;
}): ReactElement {
  const steps = range(Math.min(trace.states.length, MAX_PICTURED));
  return (
    <TablePicture
      rows={[
        ['step', ...steps.map((step) => (step === trace.loopStart ? `${step} ↺` : String(step)))],
        ...rows.map((row) => [nameOf(row), ...steps.map((step) => row.valueAt(step) ?? '')]),
      ]}
      caption={describeLoop(trace) ?? ''}
      isMarked={(line, column) => line > 0 && changesAt(rows[line - 1], column - 1)}
      drawCell={(line, column, width) =>
        waveform && line > 0 && column > 0 ? <Signal row={rows[line - 1]} step={column - 1} width={width} /> : undefined
      }
    />
  );
}
