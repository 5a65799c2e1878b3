import type { ReadOptions } from '../../languages/reader';
import { writeSmv } from '../../languages/smv/write';
import { type Export, exportWith } from './exporting';

/** `text` is present if the status is `ok`. */
export type SmvExport = Export & { readonly text?: string };

/** A model of any language as plain SMV. It never throws. */
export function exportSmv(source: string, options: ReadOptions = {}): SmvExport {
  return exportWith(source, options, (model) => {
    const { text, omitted } = writeSmv(model);
    return { output: { text }, omitted };
  });
}
