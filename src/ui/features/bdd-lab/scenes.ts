// The lab's pictures as scenes for the BDD canvas.
import type { LabPicture } from '../../../services/bdd-lab';
import type { Branch, Vertex } from '../../widgets/bdd/layers';
import { layOut } from '../../widgets/bdd/layout';
import { isPartial, type Scene } from '../../widgets/bdd/series';

const LEAF_PITCH = 30;

function treeScene({ diagram: { nodes, levels, root } }: LabPicture): Scene {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const reach = 2 ** (levels.length - 1) * LEAF_PITCH;
  const rows: Vertex[][] = [[{ id: root, row: 0, x: 0, above: [], below: [], cut: [] }]];
  for (const row of levels.keys()) {
    const child = (from: Vertex, branch: Branch): Vertex => {
      const x = from.x + (branch === 'low' ? -reach : reach) / 2 ** (row + 1);
      const to: Vertex = { id: byId.get(from.id as number)?.[branch], row: row + 1, x, above: [], below: [], cut: [] };
      from.below.push({ from, to, branch });
      return to;
    };
    rows.push(rows[row].flatMap((from) => [child(from, 'low'), child(from, 'high')]));
  }
  return { rows, levels, left: LEAF_PITCH / 2 - reach, right: reach - LEAF_PITCH / 2 };
}

/** `frame` is an earlier picture of the same nodes, whose places and extent they keep. */
export function sceneOf(picture: LabPicture, frame?: Scene): Scene {
  if (picture.isTree) return treeScene(picture);
  const { diagram } = picture;
  const levels = isPartial(diagram) ? diagram.levels.slice(0, (diagram.nodes.at(-1)?.level ?? -1) + 1) : diagram.levels;
  const kept = frame?.rows.flat().flatMap(({ id, x }) => (id !== undefined && id > 1 ? [[id, x] as const] : []));
  const apart = Math.max(LEAF_PITCH * 1.5, (frame?.right ?? 0) / 3);
  const places = new Map([...(kept ?? []), [0, -apart], [1, apart]]);
  const { rows, left, right } = layOut(diagram, places, levels.length);
  return { rows, levels, left: Math.min(left, frame?.left ?? left), right: Math.max(right, frame?.right ?? right) };
}

/** Only the given nodes, the terminals and the edges below them, each where it will stand in the end. */
export function partOf(scene: Scene, made: readonly number[]): Scene {
  const shown = new Set(scene.rows.flat().filter(({ id }) => id !== undefined && (id <= 1 || made.includes(id))));
  for (const { below } of shown) for (const { to } of below) shown.add(to);
  return { ...scene, rows: scene.rows.map((row) => row.filter((vertex) => shown.has(vertex))) };
}
