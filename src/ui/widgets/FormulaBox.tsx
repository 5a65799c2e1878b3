import { type KeyboardEvent, type ReactElement, type ReactNode, type RefObject, useId, useRef, useState } from 'react';
import type { Diagnostic } from '../../services/load';
import { completeFormula } from '../state/complete-formula';

const MAX_OFFERED = 7;

interface Offer {
  readonly from: number;
  readonly to: number;
  readonly options: readonly { readonly label: string; readonly detail: string }[];
  /** -1 until an arrow key chooses, so that Enter sends the formula as typed. */
  readonly active: number;
}

interface FormulaBoxProps {
  readonly ref: RefObject<HTMLInputElement | null>;
  readonly label: string;
  readonly placeholder: string;
  readonly icon: ReactNode;
  readonly value: string;
  /** Where the completions open. */
  readonly side: 'above' | 'below';
  readonly problem?: Diagnostic;
  readonly onChange: (text: string) => void;
  readonly onEnter?: () => void;
}

/** One line for a formula over the model's names, with completion. */
export function FormulaBox({
  ref,
  label,
  placeholder,
  icon,
  value,
  side,
  problem,
  onChange,
  onEnter,
}: FormulaBoxProps): ReactElement {
  const id = useId();
  const [offer, setOffer] = useState<Offer>();
  const turn = useRef(0);

  function withdraw(): void {
    turn.current++;
    setOffer(undefined);
  }

  async function suggest({ value: text, selectionStart }: HTMLInputElement, asked: boolean): Promise<void> {
    const mine = ++turn.current;
    const to = selectionStart ?? text.length;
    const { from, options } = await completeFormula(text, to).catch(() => ({ from: to, options: [] }));
    if (mine !== turn.current) return;
    const typed = text.slice(from, to);
    const fitting = options.filter(
      (option) => option.label !== typed && option.label.toLowerCase().startsWith(typed.toLowerCase()),
    );
    const isWanted = fitting.length > 0 && (asked || typed !== '' || text[to - 1] === '.');
    setOffer(isWanted ? { from, to, options: fitting.slice(0, MAX_OFFERED), active: -1 } : undefined);
  }

  function accept({ from, to, options }: Offer, index: number): void {
    const input = ref.current;
    if (!input) return;
    input.setRangeText(options[index].label, from, to, 'end');
    onChange(input.value);
    withdraw();
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const { key } = event;
    if (offer && (key === 'ArrowDown' || key === 'ArrowUp')) {
      const count = offer.options.length;
      setOffer({
        ...offer,
        active: key === 'ArrowDown' ? (offer.active + 1) % count : (Math.max(0, offer.active) + count - 1) % count,
      });
    } else if (offer && ((key === 'Tab' && !event.shiftKey) || (key === 'Enter' && offer.active >= 0))) {
      accept(offer, Math.max(0, offer.active));
    } else if (key === 'ArrowDown' || (key === ' ' && event.ctrlKey)) {
      void suggest(event.currentTarget, true);
    } else if (key === 'Enter' || key === 'Escape') {
      withdraw();
      if (key === 'Enter') onEnter?.();
      // Leaving the box frees the single keys, so that the answer can be stepped through at once.
      else if (!offer) event.currentTarget.blur();
    } else {
      return;
    }
    event.preventDefault();
  }

  return (
    <div className="formula-box" data-side={side}>
      <label>
        {icon}
        <input
          ref={ref}
          role="combobox"
          aria-label={label}
          aria-autocomplete="list"
          aria-expanded={offer !== undefined}
          aria-controls={offer && id}
          aria-activedescendant={offer && offer.active >= 0 ? `${id}-${offer.active}` : undefined}
          aria-invalid={problem !== undefined}
          placeholder={placeholder}
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          value={value}
          onChange={({ target }) => {
            onChange(target.value);
            setOffer(undefined);
            void suggest(target, false);
          }}
          onKeyDown={onKeyDown}
          onBlur={withdraw}
        />
      </label>
      {offer && (
        <div id={id} className="popup completions" role="listbox" aria-label="Completions">
          {offer.options.map((option, index) => (
            <div
              key={option.label}
              id={`${id}-${index}`}
              role="option"
              tabIndex={-1}
              aria-selected={index === offer.active}
              onMouseDown={(event) => {
                event.preventDefault();
                accept(offer, index);
              }}
            >
              <code>{option.label}</code> <small>{option.detail}</small>
            </div>
          ))}
        </div>
      )}
      {problem && (
        <p className="formula-problem" role="alert">
          Column {problem.column}: {problem.message}
        </p>
      )}
    </div>
  );
}
