import { useApp } from '../state/store';

/** How much larger than usual the type is, for views that work out sizes themselves. */
export function useTypeScale(): number {
  return useApp((state) => (state.presenting ? 1.3 : 1));
}
