import type { LucideIcon } from 'lucide-react';
import { Popover, ToggleGroup } from 'radix-ui';
import { type ComponentProps, type ReactElement, type ReactNode, useMemo, useRef, useState } from 'react';
import { LOOKS, type Look } from './verdicts';

interface IconButtonProps extends ComponentProps<'button'> {
  readonly label: string;
  readonly icon: LucideIcon;
}

export function IconButton({ label, icon: Icon, ...rest }: IconButtonProps): ReactElement {
  const icon = useMemo(() => <Icon />, [Icon]);
  return (
    <button type="button" className="button quiet icon" aria-label={label} title={label} {...rest}>
      {icon}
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

interface SegmentsProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly options: Readonly<Record<Value, string>>;
  readonly disabled?: boolean;
  readonly onChange: (value: Value) => void;
}

/** One choice of a few. */
export function Segments<Value extends string>({
  label,
  value,
  options,
  disabled,
  onChange,
}: SegmentsProps<Value>): ReactElement {
  const latest = useRef(onChange);
  latest.current = onChange;
  // These stand beside views that redraw at every step.
  return useMemo(
    () => (
      <ToggleGroup.Root
        type="single"
        className="segments"
        aria-label={label}
        title={label}
        value={value}
        disabled={disabled}
        onValueChange={(chosen) => chosen && latest.current(chosen as Value)}
      >
        {Object.entries<string>(options).map(([option, text]) => (
          <ToggleGroup.Item key={option} value={option} className="chip">
            {text}
          </ToggleGroup.Item>
        ))}
      </ToggleGroup.Root>
    ),
    [label, value, disabled, JSON.stringify(options)],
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

/** `value` is the answer of a COMPUTE property, which stands in place of its verdict. */
export function VerdictBadge({ look, value }: { readonly look: Look; readonly value?: string }): ReactElement {
  const { label, icon: Icon } = LOOKS[look];
  if (value !== undefined) return <span className="badge verdict computed">= {value}</span>;
  return (
    <span className={`badge verdict look-${look}`}>
      <Icon /> {label}
    </span>
  );
}
