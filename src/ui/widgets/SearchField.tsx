import './search-field.css';
import { Search } from 'lucide-react';
import type { ReactElement } from 'react';

interface SearchFieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly onEnter?: () => void;
}

export function SearchField({ label, value, onChange, onEnter }: SearchFieldProps): ReactElement {
  return (
    <label className="search-field">
      <Search />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        spellCheck={false}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          // Otherwise the key goes on to press the button that the focus returns to.
          event.preventDefault();
          onEnter?.();
        }}
      />
    </label>
  );
}
