import { range } from 'd3-array';
import { type ReactElement, useLayoutEffect, useMemo, useState } from 'react';
import type { Trace } from '../../../engine';
import { useSize } from '../shared/use-size';
import { changesAt, longestValue, type Row } from './rows';

const ROW_HEIGHT = 26;
const CHARACTER_WIDTH = 7.8;
const OVERSCAN = 4;
/** Browsers cap an element's width, so a longer trace is shown a stretch at a time. */
export const STRETCH = 50_000;

interface TraceTableProps {
  readonly trace: Trace;
  readonly rows: readonly Row[];
  /** The step to scroll to. */
  readonly target: number;
}

/** The indices in view, and a few more: only these are put in the document. */
function inView(offset: number, extent: number, size: number, count: number): number[] {
  const first = Math.max(0, Math.floor(offset / size) - OVERSCAN);
  return range(first, Math.min(count, Math.ceil((offset + extent) / size) + OVERSCAN));
}

/** The loop is an arrow over the columns, from the last state back to the one that follows it. */
function StepHeader({ step, trace: { loopStart, states } }: { step: number; trace: Trace }): ReactElement {
  const looping = loopStart !== null && step >= loopStart;
  return (
    <th scope="col" data-loop={looping}>
      {looping && <span className="loop" data-first={step === loopStart} data-last={step === states.length - 1} />}
      {step}
    </th>
  );
}

function ValueRow({ row, steps }: { readonly row: Row; readonly steps: readonly number[] }): ReactElement {
  return (
    <tr data-role={row.role} style={{ height: ROW_HEIGHT }}>
      <th scope="row" title={row.name}>
        {row.role === 'input' && <small>input</small>}
        {row.name}
      </th>
      <td />
      {steps.map((step) => (
        <td key={step} data-changed={row.role === 'state' && changesAt(row, step)} title={row.valueAt(step)}>
          <span>{row.valueAt(step)}</span>
        </td>
      ))}
    </tr>
  );
}

export function TraceTable({ trace, rows, target }: TraceTableProps): ReactElement {
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [scroll, setScroll] = useState({ left: 0, top: 0 });
  const { width, height } = useSize(scroller);

  const [longestName, longest] = useMemo(
    () => [
      rows.reduce((most, { name, role }) => Math.max(most, name.length + (role === 'input' ? 5 : 0)), 4),
      Math.max(longestValue(rows, trace.states.length), String(trace.states.length).length, 6),
    ],
    [rows, trace],
  );
  const nameWidth = Math.min(Math.ceil(longestName * CHARACTER_WIDTH) + 26, Math.max(120, width * 0.4));
  const columnWidth = Math.ceil(Math.min(longest, 32) * CHARACTER_WIDTH) + 22;
  const origin = target - (target % STRETCH);
  const count = Math.min(STRETCH, trace.states.length - origin);
  const columns = inView(scroll.left, width, columnWidth, count);
  const steps = columns.map((column) => origin + column);
  const lines = inView(scroll.top, height, ROW_HEIGHT, rows.length);
  const skippedWidth = (columns[0] ?? 0) * columnWidth;

  useLayoutEffect(() => {
    scroller?.scrollTo({ left: (target % STRETCH) * columnWidth });
  }, [scroller, target, columnWidth]);

  return (
    <section
      ref={setScroller}
      className="trace-scroller perishable"
      aria-label="States of the trace"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      onScroll={({ currentTarget }) => setScroll({ left: currentTarget.scrollLeft, top: currentTarget.scrollTop })}
    >
      <div style={{ width: nameWidth + count * columnWidth, height: (rows.length + 1.5) * ROW_HEIGHT }}>
        <table className="trace" style={{ width: nameWidth + skippedWidth + columns.length * columnWidth }}>
          <colgroup>
            <col style={{ width: nameWidth }} />
            <col style={{ width: skippedWidth }} />
            <col span={Math.max(1, columns.length)} style={{ width: columnWidth }} />
          </colgroup>
          <thead>
            <tr style={{ height: 1.5 * ROW_HEIGHT }}>
              <th scope="col">step</th>
              <td />
              {steps.map((step) => (
                <StepHeader key={step} step={step} trace={trace} />
              ))}
            </tr>
          </thead>
          <tbody>
            <tr style={{ height: (lines[0] ?? 0) * ROW_HEIGHT }} />
            {lines.map((line) => (
              <ValueRow key={line} row={rows[line]} steps={steps} />
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
