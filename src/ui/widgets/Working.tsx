import { LoaderCircle } from 'lucide-react';
import type { ReactElement } from 'react';
import { stop } from '../state/checking';
import { useLasting } from './use-lasting';

/** Lies over a view while what it shows is out of date, once that has lasted. */
export function Working({ on }: { readonly on: boolean }): ReactElement | null {
  if (!useLasting(on)) return null;
  return (
    <div className="working" role="status">
      <LoaderCircle className="spinner" /> Working this out…
      <button type="button" className="button" onClick={stop}>
        Cancel
      </button>
    </div>
  );
}
