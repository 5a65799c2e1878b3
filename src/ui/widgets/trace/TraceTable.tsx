import { ChevronDown, ChevronRight } from 'lucide-react';
import { useVirtualRange } from '../use-virtual-range';
import './trace.css';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { Trace } from '../../../services/check';
import { Truth } from '../Truth';
import { useSize } from '../use-size';
import { useTypeScale } from '../use-type-scale';
import { changesAt, isTruth, longestValue, type Row } from './rows';

const ROW_HEIGHT = 24;
const CHARACTER_WIDTH = 7.8;
/** Browsers cap an element's width, so a longer trace is shown a stretch at a time. */
export const STRETCH = 50_000;

interface TraceTableProps {
  readonly trace: Trace;
  readonly rows: readonly Row[];
  readonly waveform: boolean;
  /** The chosen step, which is kept in view. */
  readonly step: number;
  readonly onStep: (step: number) => void;
  readonly onOpen?: (part: number, step: number) => void;
  /** The cell whose value is being explained. */
  readonly cell?: { readonly name: string; readonly step: number };
  readonly onCell?: (name: string, step: number) => void;
  readonly onToggle?: (group: string) => void;
}

/** The loop is an arrow over the columns, from the last state back to the one that follows it. */
function StepHeader({ step, table }: { readonly step: number; readonly table: TraceTableProps }): ReactElement {
  const { loopStart, states } = table.trace;
  const looping = loopStart !== null && step >= loopStart;
  return (
    <th scope="col" data-loop={looping} data-current={step === table.step}>
      {looping && <span className="loop" data-first={step === loopStart} data-last={step === states.length - 1} />}
      <button
        type="button"
        tabIndex={-1}
        aria-label={`Step ${step}`}
        aria-current={step === table.step}
        onClick={() => table.onStep(step)}
      >
        {step}
      </button>
    </th>
  );
}

interface CellProps {
  readonly row: Row;
  readonly step: number;
  readonly table: TraceTableProps;
}

/** One step of a signal: a level for a truth value, and a band for any other. */
function Wave({ row, step, named }: Omit<CellProps, 'table'> & { readonly named: boolean }): ReactElement | undefined {
  const value = row.valueAt(step);
  if (value === undefined) return undefined;
  const level = isTruth(value) ? value : 'band';
  const starts = changesAt(row, step);
  return (
    <span
      className="wave"
      data-level={level}
      data-starts={starts}
      data-ends={changesAt(row, step + 1)}
      data-named={level === 'band' && (starts || named)}
    >
      {value}
    </span>
  );
}

function Value({ row, step, table }: CellProps): ReactElement | undefined {
  const value = row.valueAt(step);
  const { opens, role } = row;
  if (role === 'fairness') return value === 'TRUE' ? <span className="met">met</span> : undefined;
  if (role !== 'formula' || value === undefined) return <span>{value}</span>;
  const truth = <Truth value={value === 'TRUE'} />;
  if (opens === undefined) return truth;
  const question = `Why does ${row.name} ${value === 'TRUE' ? 'hold' : 'fail'} at step ${step}?`;
  return (
    <button type="button" className="opener" tabIndex={-1} title={question} onClick={() => table.onOpen?.(opens, step)}>
      {truth}
    </button>
  );
}

const ROLE_LABELS: Partial<Record<Row['role'], string>> = { input: 'input', fairness: 'fairness' };
const GROUP_MARK_CHARACTERS = 2;

function ValueRow({
  row,
  steps,
  named,
  height,
  table,
}: Omit<CellProps, 'step'> & { steps: readonly number[]; named: number; height: number }): ReactElement {
  function choose(step: number): void {
    table.onStep(step);
    if (row.role === 'group' && !row.isOpen) table.onToggle?.(row.name);
    else if ((row.role === 'state' || row.role === 'input') && row.valueAt(step) !== undefined)
      table.onCell?.(row.name, step);
  }
  return (
    <tr data-role={row.role} style={{ height }}>
      <th scope="row" title={row.name}>
        {ROLE_LABELS[row.role] && <small>{ROLE_LABELS[row.role]}</small>}
        {row.role === 'group' ? (
          <button
            type="button"
            className="row-group"
            aria-expanded={row.isOpen}
            onClick={() => table.onToggle?.(row.name)}
          >
            {row.isOpen ? <ChevronDown /> : <ChevronRight />}
            {row.name}
          </button>
        ) : (
          row.name
        )}
      </th>
      <td />
      {steps.map((step) => (
        <td
          key={step}
          data-changed={
            (row.role === 'state' || row.role === 'group') && changesAt(row, step) && row.valueAt(step) !== '·'
          }
          data-cause={row.causeAt?.(step)}
          data-asked={table.cell?.name === row.name && table.cell.step === step ? true : undefined}
          data-current={step === table.step}
          title={row.valueAt(step)}
          onPointerUp={() => choose(step)}
        >
          {table.waveform ? (
            <Wave row={row} step={step} named={step === named} />
          ) : (
            <Value row={row} step={step} table={table} />
          )}
        </td>
      ))}
    </tr>
  );
}

export function TraceTable(table: TraceTableProps): ReactElement {
  const { trace, rows, step: target } = table;
  const scale = useTypeScale();
  const [rowHeight, characterWidth] = [Math.round(ROW_HEIGHT * scale), CHARACTER_WIDTH * scale];
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const { width } = useSize(scroller);

  const [longestName, longest] = useMemo(
    () => [
      rows.reduce(
        (most, { name, role }) =>
          Math.max(most, name.length + (role === 'group' ? GROUP_MARK_CHARACTERS : (ROLE_LABELS[role]?.length ?? 0))),
        4,
      ),
      Math.max(longestValue(rows, trace.states.length), String(trace.states.length).length, 5),
    ],
    [rows, trace],
  );
  const nameWidth = Math.min(Math.ceil(longestName * characterWidth) + 30, Math.max(120, width * 0.32));
  const valueWidth = Math.ceil(Math.min(longest, 32) * characterWidth);
  // The columns close up, as far as their values allow, if that brings more of the trace into sight.
  const columnWidth =
    valueWidth + Math.max(14, Math.min(26, Math.floor((width - nameWidth) / trace.states.length) - valueWidth));
  const origin = target - (target % STRETCH);
  const count = Math.min(STRETCH, trace.states.length - origin);
  const {
    indices: columns,
    offset,
    reveal,
  } = useVirtualRange(scroller, { count, size: columnWidth, horizontal: true, heading: nameWidth });
  const lines = useVirtualRange(scroller, { count: rows.length, size: rowHeight, heading: 1.5 * rowHeight }).indices;
  const steps = columns.map((column) => origin + column);
  const skippedWidth = (columns[0] ?? 0) * columnWidth;

  // At first the loop's end is brought into sight too, if there is room for both.
  const loopEnd = trace.loopStart === null ? undefined : count - 1;
  const span = count - Math.min(target, trace.loopStart ?? 0);
  const isLoopInSight = loopEnd !== undefined && origin === 0 && nameWidth + span * columnWidth <= width;
  useEffect(() => {
    if (isLoopInSight) reveal(loopEnd);
  }, [reveal, isLoopInSight, loopEnd, columnWidth, nameWidth]);
  useEffect(() => {
    if (!isLoopInSight) reveal(target % STRETCH);
  }, [reveal, scroller, isLoopInSight, target, columnWidth, nameWidth]);

  return (
    <section
      ref={setScroller}
      className="trace-scroller perishable"
      aria-label="States of the trace"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
    >
      <div style={{ width: nameWidth + count * columnWidth, height: (rows.length + 1.5) * rowHeight }}>
        <table className="trace" style={{ width: nameWidth + skippedWidth + columns.length * columnWidth }}>
          <colgroup>
            <col style={{ width: nameWidth }} />
            <col style={{ width: skippedWidth }} />
            <col span={Math.max(1, columns.length)} style={{ width: columnWidth }} />
          </colgroup>
          <thead>
            <tr style={{ height: 1.5 * rowHeight }}>
              <th scope="col">step</th>
              <td />
              {steps.map((step) => (
                <StepHeader key={step} step={step} table={table} />
              ))}
            </tr>
          </thead>
          <tbody>
            <tr style={{ height: (lines[0] ?? 0) * rowHeight }} />
            {lines.map((line) => (
              <ValueRow
                key={line}
                row={rows[line]}
                steps={steps}
                named={origin + Math.ceil(offset / columnWidth)}
                height={rowHeight}
                table={table}
              />
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
