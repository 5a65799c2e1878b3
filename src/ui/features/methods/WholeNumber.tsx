import { type ComponentProps, type ReactElement, useState } from 'react';

interface WholeNumberProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly value: string;
  readonly min: number;
  readonly max: number;
  readonly onChange: (value: number) => void;
  /** Without this, an emptied field goes back to its value. */
  readonly onClear?: () => void;
}

/** A number that starts a check. What is typed counts on Enter or on leaving, so that 100 does not check 1 and 10. */
export function WholeNumber({ value, min, max, onChange, onClear, ...rest }: WholeNumberProps): ReactElement {
  const [typed, setTyped] = useState<string>();

  function commit(text = typed): void {
    setTyped(undefined);
    if (text === undefined || text === value) return;
    if (text === '') onClear?.();
    else onChange(Math.max(min, Math.min(max, Math.round(Number(text)))));
  }

  return (
    <input
      className="field"
      type="number"
      {...rest}
      min={min}
      max={max}
      value={typed ?? value}
      onBlur={() => commit()}
      onKeyDown={({ key }) => key === 'Enter' && commit()}
      // The arrows' steps are no typing, and count at once.
      onChange={({ target, nativeEvent }) => ((nativeEvent as InputEvent).inputType ? setTyped : commit)(target.value)}
    />
  );
}
