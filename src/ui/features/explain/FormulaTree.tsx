import type { ReactElement } from 'react';
import type { FormulaPart } from '../../../services/explain';
import { depthsOf } from '../../state/formula-parts';
import { selectPart } from '../../state/selection';
import { formatStates, plural } from '../../widgets/format';

const MAX_LISTED = 200;
const MAX_INDENT = 12;

export function treeRows(parts: readonly FormulaPart[]): string[][] {
  const depths = depthsOf(parts);
  return [
    ['subformula', 'states', 'equation', 'reading'],
    ...parts.map(({ id, text, states = '', equation = '', reading }) => [
      '\u00A0\u00A0'.repeat(Math.min(MAX_INDENT, depths[id])) + text,
      states,
      equation,
      reading,
    ]),
  ];
}

/** Every subformula on a line of its own, with its reading, its equation and its number of states. */
export function FormulaTree({
  parts,
  selected,
}: {
  readonly parts: readonly FormulaPart[];
  readonly selected?: number;
}): ReactElement {
  const depths = depthsOf(parts);
  return (
    <ul className="formula-tree" aria-label="Subformulas">
      {parts.slice(0, MAX_LISTED).map(({ id, text, reading, equation, states }) => (
        <li key={id}>
          <button
            type="button"
            aria-current={id === selected}
            style={{ paddingLeft: 8 + 16 * Math.min(MAX_INDENT, depths[id]) }}
            onClick={() => selectPart(id)}
          >
            <b className="math">{text}</b>
            {equation && <span className="math">= {equation}</span>}
            <span className="muted" title={reading}>
              {reading}
            </span>
            {states !== undefined && <small>{formatStates(states)}</small>}
          </button>
        </li>
      ))}
      {parts.length > MAX_LISTED && (
        <li className="muted">And {plural(parts.length - MAX_LISTED, 'more subformula')}.</li>
      )}
    </ul>
  );
}
