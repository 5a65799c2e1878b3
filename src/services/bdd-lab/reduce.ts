// From a decision tree to the reduced diagram, one rule at a time.
import type { Bdd } from '../../bdd';
import type { DiagramNode } from '../explain';
import type { LabStep } from './requests';
import { type DecisionGraph, diagramOf, Refusal, type Workbench } from './workbench';

const MAX_TREE_VARIABLES = 6;

/** A rule, and the nodes of `before` to which it applies. */
export interface Reduction {
  readonly before: DecisionGraph;
  readonly rule: string;
  readonly text: string;
  readonly nodes: readonly number[];
}

/** Sends the edges into some nodes elsewhere, and drops what can no longer be reached. */
export function redirect(graph: DecisionGraph, targets: ReadonlyMap<number, number>): DecisionGraph {
  const to = (id: number): number => targets.get(id) ?? id;
  const reached = new Set([to(graph.root)]);
  const nodes = graph.nodes
    .toSorted((a, b) => a.level - b.level)
    .flatMap((node) => {
      if (!reached.has(node.id)) return [];
      reached.add(to(node.low)).add(to(node.high));
      return { ...node, low: to(node.low), high: to(node.high) };
    });
  return { ...graph, nodes, root: to(graph.root) };
}

/** Bottom up, so that isomorphic subgraphs are nodes with the very same children. */
export function reduce(start: DecisionGraph): { reductions: Reduction[]; reduced: DecisionGraph } {
  const reductions: Reduction[] = [];
  let graph = start;
  for (let level = graph.variables.length - 1; level >= 0; level--) {
    const variable = graph.variables[level];
    const row = graph.nodes.filter((node) => node.level === level);
    const alike = new Map<string, DiagramNode[]>();
    for (const node of row) {
      const key = `${node.low} ${node.high}`;
      if (node.low !== node.high) {
        alike.set(key, [...(alike.get(key) ?? []), node]);
        continue;
      }
      const text = `Both edges of the marked ${variable} node lead to the same place, so its test decides nothing.`;
      reductions.push({ before: graph, rule: 'Remove a redundant test', text, nodes: [node.id] });
      graph = redirect(graph, new Map([[node.id, node.low]]));
    }
    for (const ids of [...alike.values()].map((group) => group.map(({ id }) => id))) {
      if (ids.length === 1) continue;
      const text = `The ${ids.length} marked ${variable} nodes have the same 0-child and the same 1-child, so one can stand for all.`;
      reductions.push({ before: graph, rule: 'Merge isomorphic nodes', text, nodes: ids });
      graph = redirect(graph, new Map(ids.map((id) => [id, ids[(ids.length - 1) >> 1]])));
    }
  }
  return { reductions, reduced: graph };
}

/** Node 2 is the root, and the children of node k are 2k − 1 and 2k. */
function decisionTree(bench: Workbench, f: Bdd, variables: readonly string[]): DecisionGraph {
  const nodes: DiagramNode[] = [];
  let functions = [f];
  for (const [level, variable] of variables.entries()) {
    const below = functions.flatMap((g) => [false, true].map((value) => bench.cofactor(g, variable, value)));
    for (const place of functions.keys()) {
      const id = 2 ** level + place + 1;
      const [low, high] = level === variables.length - 1 ? below.slice(2 * place) : [2 * id - 1, 2 * id];
      nodes.push({ id, level, low, high });
    }
    functions = below;
  }
  return { variables, nodes, root: 2 };
}

export function reductionSteps(bench: Workbench, title: string, f: Bdd, variables: readonly string[]): LabStep[] {
  if (variables.length === 0) throw new Refusal('A function without variables has no tree: it is a single leaf.');
  if (variables.length > MAX_TREE_VARIABLES) {
    throw new Refusal(
      `A decision tree over ${variables.length} variables has 2^${variables.length} leaves. Trees are drawn for up to ${MAX_TREE_VARIABLES} variables.`,
    );
  }
  const tree = decisionTree(bench, f, variables);
  const { reductions, reduced } = reduce(tree);
  const leaves = 2 ** variables.length;
  const whole = { title, diagram: { ...diagramOf(tree), size: 2 * leaves - 1 }, isTree: true };
  return [
    {
      rule: 'The decision tree',
      text: `Each of the ${leaves} paths is one assignment, and its leaf is the function’s value there.`,
      pictures: [{ ...whole, marked: [] }],
    },
    {
      rule: 'Merge equal leaves',
      text: 'One leaf for each value is enough.',
      pictures: [{ title, diagram: diagramOf(tree), marked: [0, 1] }],
    },
    ...reductions.map(({ before, rule, text, nodes }) => ({
      rule,
      text,
      pictures: [{ title, diagram: diagramOf(before), marked: nodes }],
    })),
    {
      rule: 'Reduced',
      text: 'No rule applies any more. For this order, no other reduced diagram has the same function.',
      pictures: [{ title, diagram: diagramOf(reduced), marked: [] }],
    },
  ];
}
