import type { ReactElement } from 'react';
import { graphField } from './field';

interface SignalPickerProps {
  readonly label: string;
  readonly value: string;
  readonly names: readonly string[];
}

export function SignalPicker({ label, value, names }: SignalPickerProps): ReactElement {
  return (
    <label className="graph-bar">
      {label}
      <select className="field" value={value} onChange={({ target }) => graphField.set({ signal: target.value })}>
        {[...new Set([...names, value])].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </label>
  );
}
