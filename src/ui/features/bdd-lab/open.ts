// What the BDD lab shows. This file is small, since lessons load it without the lab.

import * as v from 'valibot';
import type { Elimination, LabOrder } from '../../../services/bdd-lab';
import { LAB_MODES } from '../../../services/files';
import { Index, momentField, Names } from '../../state/moment-field';

export type LabMode = (typeof LAB_MODES)[number];

export interface LabSetting {
  /** In the language of docs/learning/bdd-lab.md, such as `var a[1..2], b[1..2]; f := a = b`. */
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

const Order = v.union([v.picklist(['declared', 'interleaved', 'reversed']), Names]);

/** Empty until the lab is first used. */
export const labField = momentField(
  'lab',
  {
    text: v.string(),
    order: Order,
    otherOrder: Order,
    mode: v.picklist(LAB_MODES),
    shown: v.string(),
    elimination: v.object({ operation: v.picklist(['exists', 'forall', 'low', 'high']), variable: v.string() }),
    step: Index,
  },
  { ownTab: 'lab' },
);
