import type { SetReference, StateTable, Universe } from '../../../services/explain';
import type { Diagnostic, Valuation } from '../../../services/load';
import { ask } from '../../state/asking';

const MAX_ROWS = 50;

export interface Side {
  readonly problem?: Diagnostic;
  /** How many states satisfy it. */
  readonly states?: string;
  /** The states that satisfy this formula and not the other. */
  readonly only?: StateTable;
}

async function readSide(text: string, universe: Universe): Promise<Side> {
  if (text.trim() === '') return {};
  const { diagnostics, parts } = await ask('formula', { source: { text }, universe });
  if (parts.length === 0) return { problem: diagnostics.find(({ severity }) => severity === 'error') };
  const message = 'This has no set of states. To compare LTL formulas, choose “All structures”.';
  const { states, location } = parts[0];
  return states === undefined
    ? { problem: { ...location, severity: 'error', code: 'no-states', message } }
    : { states };
}

export async function compare({
  texts,
  universe,
}: {
  readonly texts: readonly string[];
  readonly universe: Universe;
}): Promise<readonly Side[]> {
  const sides = await Promise.all(texts.map((text) => readSide(text, universe)));
  if (sides.some(({ states }) => states === undefined)) return sides;
  const sets = texts.map((text): SetReference => ({ kind: 'subformula', of: { source: { text }, id: 0 }, universe }));
  return Promise.all(
    sides.map(async (side, at) => ({
      ...side,
      only: await ask('table', { set: { kind: 'difference', of: sets[at], without: sets[1 - at] }, maxRows: MAX_ROWS }),
    })),
  );
}

/** A state of the first row: the first value of each cell, and no word of the variables that do not matter. */
export function exampleOf({ columns, rows }: StateTable): Valuation {
  return Object.fromEntries(
    rows[0].cells.flatMap((cell, at) => (cell === null ? [] : [[columns[at], cell.split(/, |\.\./)[0]]])),
  );
}
