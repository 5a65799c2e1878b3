import { type ReactElement, useState } from 'react';
import type { SatScript } from '../../../services/sat-steps';
import { editDraft } from '../../state/draft';
import { languageOf, useApp } from '../../state/store';
import { plural } from '../../widgets/format';
import { Modal } from '../../widgets/Modal';
import { Prose } from '../../widgets/Prose';
import { ReadOnlyText } from '../../widgets/ReadOnlyText';
import { Unbroken } from '../../widgets/Unbroken';
import { Transport } from './Transport';

function Invariant({ clauses }: { readonly clauses: readonly string[] }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const isCell = useApp(({ draft }) => languageOf(draft) === 'cell');
  const text = `${isCell ? 'invariant' : 'INVARSPEC'}\n    ${clauses.join('\n  & ') || 'TRUE'}\n`;
  const add = (): void => {
    const { additions } = useApp.getState().draft;
    editDraft({ additions: additions ? `${additions}\n${text}` : text });
    setOpen(false);
  };
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        The invariant
      </button>
      {isOpen && (
        <Modal
          title="An inductive invariant"
          description={`It has ${plural(clauses.length, 'clause')}. It holds at the start, no step breaks it, and it implies the property.${isCell ? ' Copy it into the cell main.' : ''}`}
          onClose={() => setOpen(false)}
        >
          <div className="invariant">
            <ReadOnlyText label="The invariant" text={text} />
            {!isCell && (
              <button type="button" className="button primary" onClick={add}>
                Add it to the model
              </button>
            )}
          </div>
        </Modal>
      )}
    </>
  );
}

/** The stepper for bounded checking, induction and IC3. */
export function SatControls({
  script,
  iteration,
}: {
  readonly script: SatScript;
  readonly iteration: number;
}): ReactElement {
  const { equation, caption } = script.steps[iteration];
  return (
    <>
      <div className="equations">
        <p className="math definition">{script.equation}</p>
        {script.invariant && <Invariant clauses={script.invariant} />}
      </div>
      <div className="sat-step" role="status">
        <p className="math current">
          <Unbroken text={equation} />
        </p>
        <p>
          <Prose text={caption} />
        </p>
      </div>
      <Transport iteration={iteration} last={script.steps.length - 1} note={script.note} />
    </>
  );
}
