// What each algorithm shows beside its pictures.
import { max } from 'd3-array';
import { type ReactElement, useEffect, useRef } from 'react';
import type { Elimination, LabStep, Subproblem } from '../../../services/bdd-lab';
import { changeSetting } from './setting';

interface SubproblemsProps {
  readonly subproblems: readonly Subproblem[];
  readonly at: number;
  readonly current?: number;
}

/** Apply's table, as far as it is filled at a step. */
export function Subproblems({ subproblems, at, current }: SubproblemsProps): ReactElement {
  const scroller = useRef<HTMLElement>(null);
  useEffect(() => {
    const row =
      current === undefined ? undefined : scroller.current?.querySelectorAll<HTMLElement>('tbody tr')[current];
    if (row) scroller.current?.scrollTo({ top: row.offsetTop - scroller.current.clientHeight / 2 });
  }, [current]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section ref={scroller} className="subproblems" aria-label="Table of subproblems" tabIndex={0}>
      <table className="states">
        <thead>
          <tr>
            <th scope="col">Problem</th>
            <th scope="col">On</th>
            <th scope="col">Is</th>
          </tr>
        </thead>
        <tbody>
          {subproblems
            .filter(({ opened }) => opened <= at)
            .map(({ operands, variable, result, solved }, row) => (
              <tr key={operands} aria-current={row === current}>
                <td className="math">{operands}</td>
                <td>{variable}</td>
                <td className="math">{solved <= at ? result : '…'}</td>
              </tr>
            ))}
        </tbody>
      </table>
    </section>
  );
}

/** The size after each step of sifting so far. */
export function Sizes({ steps, at }: { readonly steps: readonly LabStep[]; readonly at: number }): ReactElement {
  const sizes = steps.map(({ pictures }) => pictures[0].diagram.size);
  const top = max(sizes) ?? 1;
  const bars = (from: number, to: number): string =>
    sizes
      .slice(from, to)
      .map((size, i) => `M${from + i} ${top}v${-size}h0.8v${size}z`)
      .join('');
  return (
    <svg className="sift-sizes" viewBox={`0 0 ${sizes.length} ${top}`} preserveAspectRatio="none" role="img">
      <title>Nodes after each step</title>
      <path d={bars(0, at)} />
      <path className="now" d={bars(at, at + 1)} />
    </svg>
  );
}

const OPERATIONS: Readonly<Record<Elimination['operation'], (variable: string) => string>> = {
  exists: (variable) => `∃ ${variable}`,
  forall: (variable) => `∀ ${variable}`,
  low: (variable) => `${variable} = 0`,
  high: (variable) => `${variable} = 1`,
};

export function EliminationPicker({
  chosen,
  variables,
}: {
  readonly chosen?: Elimination;
  readonly variables: readonly string[];
}): ReactElement {
  return (
    <select
      className="field"
      aria-label="What to quantify or restrict"
      value={chosen && variables.includes(chosen.variable) ? `${chosen.operation} ${chosen.variable}` : ''}
      onChange={({ target }) => {
        const [operation, variable] = target.value.split(' ') as [Elimination['operation'], string?];
        changeSetting({ elimination: variable ? { operation, variable } : undefined });
      }}
    >
      <option value="">As written, or ∃ at the root</option>
      {variables.map((variable) => (
        <optgroup key={variable} label={variable}>
          {Object.entries(OPERATIONS).map(([operation, write]) => (
            <option key={operation} value={`${operation} ${variable}`}>
              {write(variable)}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
