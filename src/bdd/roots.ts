import type { Bdd } from './handle';
import type { BddManager } from './manager';

/**
 * The one means to keep handles alive beyond their scope: they are roots of the garbage collector until `release`.
 *
 *     const roots = new Roots(bdd);
 *     const reachable = roots.keep(bdd.discarding(search));
 *     roots.track(() => cache.values());
 *     roots.release();
 */
export class Roots {
  private readonly kept: Bdd[] = [];
  private readonly lists: (() => Iterable<Bdd>)[] = [];
  private readonly children = new Set<Roots>();

  /** Those with a `parent` are released with it, if not before. */
  constructor(
    readonly bdd: BddManager,
    private readonly parent?: Roots,
  ) {
    bdd.rootSets.add(this);
    parent?.children.add(this);
  }

  keep(f: Bdd): Bdd {
    this.kept.push(f);
    return f;
  }

  /** Keeps whatever `list` gives at the time of a collection. */
  track(list: () => Iterable<Bdd>): void {
    this.lists.push(list);
  }

  release(): void {
    for (const child of this.children) child.release();
    this.parent?.children.delete(this);
    this.bdd.rootSets.delete(this);
  }

  addTo(all: Bdd[]): void {
    for (const f of this.kept) all.push(f);
    for (const list of this.lists) for (const f of list()) all.push(f);
  }
}

/** Lends `use` roots, and releases them afterwards. */
export function withRoots<T>(bdd: BddManager, use: (roots: Roots) => T): T {
  const roots = new Roots(bdd);
  try {
    return use(roots);
  } finally {
    roots.release();
  }
}
