import type { ReactElement } from 'react';
import type { FormulaExplanation, FormulaPart } from '../../../services/explain';
import { isTemporal } from '../../state/formula-parts';
import { selectPart } from '../../state/selection';
import { formatStates } from '../../widgets/format';
import { Unbroken } from '../../widgets/Unbroken';

/** Deeper or later parts are shown as text, and are still reached by keys. */
const MAX_DEPTH = 30;
const MAX_PARTS = 300;

interface PartProps {
  readonly formula: FormulaExplanation;
  readonly part: FormulaPart;
  readonly selected?: number;
  readonly depth: number;
}

function Part({ formula, part, selected, depth }: PartProps): ReactElement {
  const layout = depth < MAX_DEPTH && part.id < MAX_PARTS ? part.layout : [part.text];
  // The operator is the part's button. Its other signs answer to the pointer too.
  const handle = layout.findIndex((piece) => typeof piece === 'string' && /[^\s()]/.test(piece));
  const hint = part.states === undefined ? part.reading : `${part.reading} (${formatStates(part.states)})`;
  return (
    <span className="part" data-selected={part.id === selected} data-irrelevant={formula.irrelevant.includes(part.id)}>
      {[...layout.entries()].map(([index, piece]) => {
        if (typeof piece === 'number')
          return (
            <Part key={index} formula={formula} part={formula.parts[piece]} selected={selected} depth={depth + 1} />
          );
        if (!/[^\s()]/.test(piece)) return <span key={index}>{piece}</span>;
        return (
          <button
            key={index}
            type="button"
            tabIndex={index === handle ? 0 : -1}
            data-temporal={isTemporal(part)}
            aria-label={part.text}
            aria-pressed={part.id === selected}
            title={hint}
            onClick={() => selectPart(part.id)}
          >
            <Unbroken text={piece} />
          </button>
        );
      })}
    </span>
  );
}

/** The formula on one line, with every subformula clickable. */
export function FormulaLine({ formula, selected }: Pick<PartProps, 'formula' | 'selected'>): ReactElement {
  return (
    <p className="formula-line math">
      <Part formula={formula} part={formula.parts[0]} selected={selected} depth={0} />
    </p>
  );
}
