import { Ban, Check, CircleHelp, LoaderCircle, type LucideIcon, TriangleAlert, X } from 'lucide-react';
import type { PropertyResult, Verdict } from '../../services/check';

/** How a verdict is shown. Each has its own word and shape as well as its colour. */
export type Look = Verdict | 'vacuous' | 'pending';

export const LOOKS: Readonly<Record<Look, { readonly label: string; readonly icon: LucideIcon }>> = {
  true: { label: 'true', icon: Check },
  false: { label: 'false', icon: X },
  vacuous: { label: 'vacuously true', icon: TriangleAlert },
  unknown: { label: 'unknown', icon: CircleHelp },
  unsupported: { label: 'unsupported', icon: Ban },
  pending: { label: 'checking', icon: LoaderCircle },
};

export function lookOf({ verdict, vacuous }: Pick<PropertyResult, 'verdict' | 'vacuous'>, pending: boolean): Look {
  if (pending) return 'pending';
  return vacuous ? 'vacuous' : verdict;
}

export function reasonOf({ reason }: PropertyResult, look: Look): string | undefined {
  if (look === 'pending') return undefined;
  return reason ?? (look === 'unknown' ? 'The check ended before this was decided.' : undefined);
}
