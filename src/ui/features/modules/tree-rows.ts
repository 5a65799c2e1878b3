import type { ModuleNode } from '../../../services/modular';

/** A tree opens with as many whole levels as fit in this many rows, and at least the root's children. */
const ROWS_AT_FIRST = 40;

export interface TreeRow {
  /** Into the modules. */
  readonly index: number;
  readonly depth: number;
  readonly parentRow?: number;
  /** Absent for a leaf. */
  readonly open?: boolean;
}

/** `toggled` has the user's choice for some instances, by name. The modules are in preorder. */
export function treeRows(modules: readonly ModuleNode[], toggled: ReadonlyMap<string, boolean>): TreeRow[] {
  const depths: number[] = [];
  const widths: number[] = [];
  for (const { parent } of modules) {
    const depth = parent === undefined ? 0 : depths[parent] + 1;
    depths.push(depth);
    widths[depth] = (widths[depth] ?? 0) + 1;
  }
  let deepest = 1;
  for (let shown = 1 + widths[1] + widths[2]; shown <= ROWS_AT_FIRST; shown += widths[deepest + 1]) deepest++;

  const rows: TreeRow[] = [];
  const rowOf = new Map<number | undefined, number>();
  for (const [index, { name, parent }] of modules.entries()) {
    const parentRow = rowOf.get(parent);
    if (parent !== undefined && (parentRow === undefined || !rows[parentRow].open)) continue;
    const depth = depths[index];
    const open = modules[index + 1]?.parent === index ? (toggled.get(name) ?? depth < deepest) : undefined;
    rowOf.set(index, rows.push({ index, depth, parentRow, open }) - 1);
  }
  return rows;
}

/**
 * The rows that have a variable in common with this one, apart from those within it. Of those above it, only one that
 * declares the variable counts. A closed row stands for all within it.
 */
export function neighbourRows(modules: readonly ModuleNode[], rows: readonly TreeRow[], row: number): number[] {
  const { variables, shared } = modules[rows[row].index];
  const used = new Map(shared.map(({ name, access }) => [name, access]));
  const above = new Set<number>();
  for (let at: number | undefined = row; at !== undefined; at = rows[at].parentRow) above.add(at);
  const end = rows.findIndex(({ depth }, at) => at > row && depth <= rows[row].depth);
  const own = new Set(variables.map(({ name }) => name));
  const within = new Set(rows.slice(row, end < 0 ? undefined : end).map(({ index }) => modules[index].name));
  const self = modules[rows[row].index].name;
  return [...rows.keys()].filter((at) => {
    const other = modules[rows[at].index];
    if (within.has(other.name)) return false;
    if (above.has(at)) return shared.some(({ owner }) => owner === other.name);
    const ownsOne = shared.some(
      ({ owner }) => owner === other.name || (!rows[at].open && owner.startsWith(`${other.name}.`)),
    );
    return (
      ownsOne ||
      (!rows[at].open &&
        other.shared.some(
          ({ name, owner, access }) =>
            own.has(name) ||
            owner.startsWith(`${self}.`) ||
            (used.has(name) && [access, used.get(name)].includes('writes')),
        ))
    );
  });
}
