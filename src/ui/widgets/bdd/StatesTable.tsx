import type { ReactElement } from 'react';
import type { StateTable } from '../../../services/explain';
import { formatCount, formatNumber, plural } from '../format';
import { Message } from '../Pane';
import { StateCount } from '../StateCount';

const MAX_CELLS = 1200;
const MAX_COLUMNS = 40;

export function tableRows({ columns, rows }: StateTable): string[][] {
  return [[...columns, 'states'], ...rows.map(({ cells, states }) => [...cells.map((cell) => cell ?? 'any'), states])];
}

/** A set as disjoint rows, in which a variable that does not matter is "any". */
export function StatesTable({ table }: { readonly table: StateTable }): ReactElement {
  if (table.rows.length === 0) return <Message>The empty set.</Message>;
  const all = [...table.columns.keys()];
  const telling =
    all.length > MAX_COLUMNS ? all.filter((column) => table.rows.some(({ cells }) => cells[column] !== null)) : all;
  const columns = telling.slice(0, MAX_COLUMNS);
  const rows = table.rows.slice(0, Math.ceil(MAX_CELLS / (columns.length + 1)));
  const isWhole = table.complete && rows.length === table.rows.length;
  return (
    <div className="figure perishable">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section className="states-scroller" aria-label="Table of states" tabIndex={0}>
        <table className="states">
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column} scope="col">
                  {table.columns[column]}
                </th>
              ))}
              <th scope="col" className="muted">
                #
              </th>
            </tr>
          </thead>
          <tbody>
            {[...rows.entries()].map(([index, { cells, states }]) => (
              <tr key={index}>
                {columns.map((column) => (
                  <td key={column}>{cells[column] ?? <i className="muted">any</i>}</td>
                ))}
                <td className="muted">{formatCount(states)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      <footer className="pane-footer">
        <span>
          <StateCount count={table.states} /> · {isWhole ? '' : 'the first '}
          {plural(rows.length, 'row')}
        </span>
        {columns.length < all.length && (
          <span>
            {formatNumber(columns.length)} of {plural(all.length, 'variable')}
          </span>
        )}
      </footer>
    </div>
  );
}
