import type { ReactElement } from 'react';
import type { Move } from '../../services/explain';
import type { Valuation } from '../../services/load';
import { plural } from './format';

const FEW = 3;

interface ValuesProps {
  readonly values: Valuation;
  /** Values that differ from these are marked, and are the last to be left out. */
  readonly since?: Valuation;
  readonly limit?: number;
  /** Of a state with more than a few variables, shows only those that changed. */
  readonly brief?: boolean;
}

export function describeState(values: Valuation, limit = 12): string {
  const entries = Object.entries(values);
  const shown = entries.slice(0, limit).map(([name, value]) => `${name} = ${value}`);
  return `${shown.join(', ')}${entries.length > limit ? ', …' : ''}`;
}

/** Who takes a step, and on which inputs. */
export function describeMove({ process, inputs }: Omit<Move, 'state'>): string {
  return [process && `${process} moves`, inputs && describeState(inputs, 6)].filter(Boolean).join(' · ');
}

/** A state in the model's own words. */
export function Values({ values, since, limit = 12, brief }: ValuesProps): ReactElement {
  const names = Object.keys(values);
  const changed = (name: string): boolean => since !== undefined && since[name] !== values[name];
  const wanted = brief && since && names.length > FEW ? names.filter(changed) : names;
  const shown =
    wanted.length <= limit
      ? wanted
      : wanted.toSorted((a, b) => Number(changed(b)) - Number(changed(a))).slice(0, limit);
  return (
    <code className="values">
      {shown.map((name) => (
        <span key={name} data-changed={changed(name)}>
          {name} = {values[name]}{' '}
        </span>
      ))}
      {wanted.length > limit && <span className="muted">and {plural(wanted.length - limit, 'other')}</span>}
      {wanted.length === 0 && <span className="muted">{since ? 'no change' : 'no variables'}</span>}
    </code>
  );
}
