import type { ReactElement } from 'react';
import type { Valuation } from '../../../engine';
import { plural } from './format';

interface ValuesProps {
  readonly values: Valuation;
  /** Values that differ from these are marked, and are the last to be left out. */
  readonly since?: Valuation;
  readonly limit?: number;
}

export function describeState(values: Valuation, limit = 12): string {
  const entries = Object.entries(values);
  const shown = entries.slice(0, limit).map(([name, value]) => `${name} = ${value}`);
  return `${shown.join(', ')}${entries.length > limit ? ', …' : ''}`;
}

/** A state in the model's own words. */
export function Values({ values, since, limit = 12 }: ValuesProps): ReactElement {
  const names = Object.keys(values);
  const changed = (name: string): boolean => since !== undefined && since[name] !== values[name];
  const shown =
    names.length <= limit ? names : names.toSorted((a, b) => Number(changed(b)) - Number(changed(a))).slice(0, limit);
  return (
    <code className="values">
      {shown.map((name) => (
        <span key={name} data-changed={changed(name)}>
          {name} = {values[name]}{' '}
        </span>
      ))}
      {names.length > limit && <span className="muted">and {plural(names.length - limit, 'other')}</span>}
    </code>
  );
}
