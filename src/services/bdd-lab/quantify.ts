// f|x=0 replaces each x node by its 0-child. ∃x f = f|x=0 ∨ f|x=1, and ∀x f = f|x=0 ∧ f|x=1.
import type { Bdd } from '../../bdd';
import { redirect, reduce } from './reduce';
import type { Elimination, LabPicture, LabStep } from './requests';
import { type DecisionGraph, diagramOf, MAX_DRAWN, Refusal, type Workbench } from './workbench';

function pictureOf(title: string, graph: DecisionGraph, marked: readonly number[] = []): LabPicture {
  return { title, diagram: diagramOf(graph), marked };
}

/** `beside` are the pictures that stay on show to the left. */
function restrictionSteps(
  graph: DecisionGraph,
  variable: string,
  value: 0 | 1,
  title: string,
  beside: readonly LabPicture[],
): LabStep[] {
  const tests = graph.nodes.filter(({ level }) => graph.variables[level] === variable);
  const { reductions, reduced } = reduce(
    redirect(graph, new Map(tests.map(({ id, low, high }) => [id, value ? high : low]))),
  );
  const step = (rule: string, text: string, shown: DecisionGraph, marked?: readonly number[]): LabStep => ({
    rule,
    text,
    pictures: [...beside, pictureOf(title, shown, marked)],
  });
  const advice =
    tests.length > 0
      ? `Each marked ${variable} node gives way to its ${value}-child, along the ${value ? 'solid' : 'dashed'} edge.`
      : `No node tests ${variable}, so nothing changes.`;
  return [
    step(
      `Restrict to ${variable} = ${value}`,
      advice,
      graph,
      tests.map(({ id }) => id),
    ),
    ...reductions.map(({ rule, text, before, nodes }) => step(rule, text, before, nodes)),
    step('Restricted', `${title} is reduced, and does not depend on ${variable}.`, reduced),
  ];
}

export function eliminationSteps(
  bench: Workbench,
  name: string,
  body: Bdd,
  eliminations: readonly Elimination[],
): LabStep[] {
  const used = new Set([...bench.support(body), ...eliminations.map(({ variable }) => variable)]);
  const variables = bench.order.filter((variable) => used.has(variable));
  const graphOf = (f: Bdd): DecisionGraph => {
    if (bench.bdd.textbookSize(f) > MAX_DRAWN)
      throw new Refusal(`This is stepped through for diagrams of up to ${MAX_DRAWN} nodes. Try fewer bits.`);
    return bench.graph(f, variables);
  };
  const steps: LabStep[] = [];
  let [f, title] = [body, name];
  for (const { operation, variable } of eliminations) {
    const graph = graphOf(f);
    const halves = [false, true].map((value) => bench.cofactor(f, variable, value));
    const titles = [0, 1].map((value) => `${/^[∃∀]/.test(title) ? `(${title})` : title}|${variable}=${value}`);
    if (operation === 'low' || operation === 'high') {
      const value = operation === 'high' ? 1 : 0;
      steps.push(...restrictionSteps(graph, variable, value, titles[value], [pictureOf(title, graph)]));
      [f, title] = [halves[value], titles[value]];
      continue;
    }
    const [quantifier, sign, reading] = operation === 'exists' ? ['∃', '∨', 'some value'] : ['∀', '∧', 'both values'];
    const quantified = `${quantifier}${variable} ${title}`;
    const [start, low, high] = [
      pictureOf(title, graph),
      ...halves.map((half, value) => pictureOf(titles[value], graphOf(half))),
    ];
    f = bench.combine(operation === 'exists' ? '|' : '&', halves[0], halves[1]);
    steps.push(
      {
        rule: `Quantify ${variable}`,
        text: `${quantified} = ${titles[0]} ${sign} ${titles[1]}. It holds where ${title} does for ${reading} of ${variable}.`,
        pictures: [start],
      },
      ...restrictionSteps(graph, variable, 0, titles[0], [start]),
      ...restrictionSteps(graph, variable, 1, titles[1], [start, low]),
      {
        rule: `Apply ${sign}`,
        text: `The two restrictions, joined by ${sign}, give ${quantified}.`,
        pictures: [low, high, pictureOf(quantified, graphOf(f))],
      },
    );
    title = quantified;
  }
  return steps;
}
