// What the BDD lab shows. This file is small, since links and lessons load it without the lab.
import { create } from 'zustand';
import type { Elimination, LabOrder } from '../../../engine/lab/requests';
import { showTab } from '../../state/selection';
import { useLab } from '../../state/store';

export const LAB_MODES = ['diagram', 'reduce', 'apply', 'quantify', 'sift', 'compare'] as const;
export type LabMode = (typeof LAB_MODES)[number];

export interface LabSetting {
  /** In the language of docs/bdd-lab.md, such as `var a[1..2], b[1..2]; f := a = b`. */
  readonly text: string;
  readonly order?: LabOrder;
  readonly mode?: LabMode;
  /** The right-hand order of the mode `compare`. */
  readonly otherOrder?: LabOrder;
  /** A function's name. Default: the last. */
  readonly shown?: string;
  readonly elimination?: Elimination;
  readonly step?: number;
}

/** Null until the lab is first used. */
export const useLabSetting = create<LabSetting | null>(() => null);

// The setting is part of the moment, which the history and the drafts follow through the page's store.
useLabSetting.subscribe(() => useLab.setState({}));

export function openLab(setting: LabSetting): void {
  useLabSetting.setState(setting, true);
  showTab('lab');
}
