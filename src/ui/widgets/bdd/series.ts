// Lays out the diagrams of one fixpoint in turn, so that the eye sees only what changed.
import type { Diagram, DiagramLevel } from '../../../services/explain';
import { type Layout, layOut } from './layout';

/** With more levels than this, empty ones cost more room than their steadiness is worth. */
const MAX_STEADY_LEVELS = 12;

export interface Scene extends Layout {
  /** One for each row but the last. */
  readonly levels: readonly DiagramLevel[];
}

/** Both lists in one order, or undefined if they disagree, as they do after the variables are reordered. */
export function mergeLevels(
  known: readonly DiagramLevel[],
  added: readonly DiagramLevel[],
): DiagramLevel[] | undefined {
  const merged = [...known];
  let next = 0;
  for (const level of added) {
    const found = merged.findIndex(({ label }) => label === level.label);
    if (found >= 0 && found < next) return undefined;
    if (found < 0) merged.splice(next, 0, level);
    next = (found < 0 ? next : found) + 1;
  }
  return merged;
}

export function isPartial({ nodes, root }: Diagram): boolean {
  return nodes.some(({ low, high }) => low < 0 || high < 0) || (root > 1 && nodes.length === 0);
}

export class DiagramSeries {
  #levels: readonly DiagramLevel[];
  #places = new Map<number, number>();
  #left = 0;
  #right = 0;
  readonly #scenes = new WeakMap<Diagram, Scene>();

  /** `levels` are those that later diagrams are known to have. */
  constructor(levels: readonly DiagramLevel[] = []) {
    this.#levels = levels;
  }

  sceneOf(diagram: Diagram): Scene {
    const scene = this.#scenes.get(diagram) ?? this.#draw(diagram);
    this.#scenes.set(diagram, scene);
    this.#places = new Map(scene.rows.flat().flatMap(({ id, x }) => (id === undefined ? [] : [[id, x] as const])));
    return scene;
  }

  #draw(diagram: Diagram): Scene {
    const own = diagram.levels.slice(0, (diagram.nodes.at(-1)?.level ?? -1) + 1);
    const merged = own.length <= MAX_STEADY_LEVELS && !isPartial(diagram) ? mergeLevels(this.#levels, own) : undefined;
    const levels = merged && merged.length <= MAX_STEADY_LEVELS ? merged : own;
    const rows = new Map(levels.map(({ label }, row) => [label, row]));
    const nodes = diagram.nodes.map((node) => ({ ...node, level: rows.get(own[node.level].label) as number }));
    const layout = layOut({ ...diagram, nodes }, this.#places, levels.length);
    this.#levels = levels;
    // The frame only widens while the levels are steady, so that the scale does not pump.
    this.#left = Math.min(layout.left, levels === merged ? this.#left : Infinity);
    this.#right = Math.max(layout.right, levels === merged ? this.#right : -Infinity);
    return { rows: layout.rows, left: this.#left, right: this.#right, levels };
  }
}
