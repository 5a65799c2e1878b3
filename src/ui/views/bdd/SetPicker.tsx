import type { ReactElement } from 'react';
import type { SetReference } from '../../../engine';
import type { Run } from '../../state/run';
import { hasStateSet, selectSet } from '../../state/selection';
import { useLab } from '../../state/store';
import { NumberField } from '../shared/controls';

const MAX_FORMULA = 60;

function toSet(choice: string, iteration: number): SetReference {
  if (choice === 'initial' || choice === 'reachable') return { kind: choice };
  if (choice === 'reached' || choice === 'frontier') return { kind: choice, iteration };
  return { kind: 'property', index: Number(choice) };
}

export function SetPicker({ results: { properties, iterations } }: { readonly results: Run }): ReactElement {
  const set = useLab((state) => state.selection.set);
  const iteration = set.kind === 'reached' || set.kind === 'frontier' ? set.iteration : 0;
  return (
    <>
      <select
        className="field set-picker"
        aria-label="Set to draw"
        value={set.kind === 'property' ? set.index : set.kind}
        onChange={(event) => selectSet(toSet(event.target.value, iteration))}
      >
        <option value="reachable">Reachable states</option>
        <option value="initial">Initial states</option>
        <option value="reached" disabled={iterations === 0}>
          Reached by iteration
        </option>
        <option value="frontier" disabled={iterations === 0}>
          Frontier at iteration
        </option>
        {[...properties.entries()].map(([index, property]) => (
          <option key={index} value={index} disabled={!hasStateSet(property)}>
            States where{' '}
            {property.text.length > MAX_FORMULA ? `${property.text.slice(0, MAX_FORMULA)}…` : property.text}
          </option>
        ))}
      </select>
      {(set.kind === 'reached' || set.kind === 'frontier') && (
        <NumberField
          label="Iteration"
          value={iteration}
          max={Math.max(0, iterations - 1)}
          onChange={(chosen) => selectSet({ kind: set.kind, iteration: chosen })}
        />
      )}
    </>
  );
}
