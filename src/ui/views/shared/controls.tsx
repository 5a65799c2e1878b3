import type { LucideIcon } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ComponentProps, type ReactElement, type ReactNode, useState } from 'react';
import { LOOKS, type Look } from './verdicts';

interface IconButtonProps extends ComponentProps<'button'> {
  readonly label: string;
  readonly icon: LucideIcon;
}

export function IconButton({ label, icon: Icon, ...rest }: IconButtonProps): ReactElement {
  return (
    <button type="button" className="button quiet icon" aria-label={label} title={label} {...rest}>
      <Icon />
    </button>
  );
}

interface SwitchProps {
  readonly on: boolean;
  readonly hint: string;
  readonly onChange: (on: boolean) => void;
  readonly children: ReactNode;
}

export function Switch({ on, hint, onChange, children }: SwitchProps): ReactElement {
  return (
    <button type="button" className="chip" aria-pressed={on} title={hint} onClick={() => onChange(!on)}>
      {children}
    </button>
  );
}

interface NumberFieldProps {
  readonly label: string;
  readonly value: number;
  readonly max: number;
  readonly onChange: (value: number) => void;
}

/** A whole number from 0 to `max`. It may be empty or out of range while it is typed. */
export function NumberField({ label, value, max, onChange }: NumberFieldProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      className="field"
      type="number"
      aria-label={label}
      title={label}
      min={0}
      max={max}
      style={{ flex: 'none', width: `${String(max).length + 5}ch` }}
      value={typed ?? value}
      onBlur={() => setTyped(undefined)}
      onChange={({ target }) => {
        setTyped(target.value);
        if (target.value !== '') onChange(Math.max(0, Math.min(max, Math.round(target.valueAsNumber))));
      }}
    />
  );
}

/** The content of a `Popover.Root`. */
export function Popup({ label, children }: { readonly label: string; readonly children: ReactNode }): ReactElement {
  return (
    <Popover.Portal>
      <Popover.Content className="popup prose" aria-label={label} sideOffset={6} collisionPadding={8}>
        {children}
      </Popover.Content>
    </Popover.Portal>
  );
}

export function VerdictBadge({ look }: { readonly look: Look }): ReactElement {
  const { label, icon: Icon } = LOOKS[look];
  return (
    <span className={`badge verdict look-${look}`}>
      <Icon /> {label}
    </span>
  );
}
