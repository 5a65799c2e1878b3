// f ∘ g = ¬x ∧ (f|x=0 ∘ g|x=0) ∨ x ∧ (f|x=1 ∘ g|x=1), where x is the higher of the two top variables.
import { type Bdd, FALSE, TRUE } from '../../bdd';
import { subscript } from '../explain';
import type { Application } from './evaluator';
import type { LabPicture, LabStep, Subproblem } from './requests';
import { isConstant, OPERATORS, Refusal, type Workbench } from './workbench';

/** It also bounds the depth of the recursion. */
const MAX_NODES = 100;

/** A longer name would not fit in a node. */
const LONGEST_NAME = 2;

/** `unused` gives a name that the text has no use for, from the letters that it is offered. */
export function applySteps(
  bench: Workbench,
  { operator, left, right, names: written }: Application,
  unused: (letters: string) => string,
): { steps: LabStep[]; subproblems: Subproblem[] } {
  const { bdd } = bench;
  const whole = bench.combine(operator, left, right);
  if ([left, right, whole].some((f) => bdd.textbookSize(f) > MAX_NODES))
    throw new Refusal(`Apply is stepped through for diagrams of up to ${MAX_NODES} nodes. Try fewer bits.`);
  const sign = OPERATORS[operator];
  const used = new Set([left, right].flatMap((f) => bench.support(f)));
  const variables = bench.order.filter((name) => used.has(name));
  const [first, second] = [left, right].map((f, side) => {
    const diagram = bench.diagram(f, variables);
    const own = written[side];
    const letter = own && own.length <= LONGEST_NAME ? own : unused(side === 0 ? 'fpu' : 'gqv');
    return {
      letter,
      title: own && own !== letter ? `${letter} = ${own}` : letter,
      diagram,
      names: Object.fromEntries(diagram.nodes.map(({ id }, i) => [id, letter + subscript(i + 1)])),
    };
  });
  const resultLetter = unused('rst');
  const result = {
    title: `${first.letter} ${sign} ${second.letter}`,
    diagram: bench.diagram(whole, variables),
    names: {} as Record<number, string>,
  };
  const nameIn = ({ names }: Pick<LabPicture, 'names'>, f: Bdd): string => names?.[f] ?? String(f);

  const steps: LabStep[] = [];
  const subproblems: Subproblem[] = [];
  const table = new Map<string, { row: number; answer: Bdd }>();
  let made: readonly Bdd[] = [];

  /** The answer, if it is a constant that the operands give away at once. */
  function terminalCase(f: Bdd, g: Bdd): Bdd | undefined {
    const values = (h: Bdd): Bdd[] => (isConstant(h) ? [h] : [FALSE, TRUE]);
    const outcomes = new Set(values(f).flatMap((a) => values(g).map((b) => bench.combine(operator, a, b))));
    return outcomes.size === 1 ? [...outcomes][0] : undefined;
  }

  function solve(f: Bdd, g: Bdd): Bdd {
    const operands = `${nameIn(first, f)} ${sign} ${nameIn(second, g)}`;
    const note = (rule: string, text: string, answer?: Bdd, subproblem?: number): void => {
      const pictures = [
        { ...first, marked: [f] },
        { ...second, marked: [g] },
        { ...result, made, marked: answer === undefined ? [] : [answer] },
      ];
      steps.push({ rule, text, pictures, subproblem });
    };
    const constant = terminalCase(f, g);
    if (constant !== undefined) {
      note('Terminal case', `${operands} is ${constant}, with no need to look further.`, constant);
      return constant;
    }
    const known = table.get(operands);
    if (known) {
      note(
        'Found in the table',
        `${operands} was solved before: it is ${nameIn(result, known.answer)}.`,
        known.answer,
        known.row,
      );
      return known.answer;
    }
    const variable = bench.top(bdd.table.level(f) <= bdd.table.level(g) ? f : g);
    const halves = [false, true].map((value) => [f, g].map((h) => bench.cofactor(h, variable, value)));
    const [ifLow, ifHigh] = halves.map(([a, b]) => `${nameIn(first, a)} ${sign} ${nameIn(second, b)}`);
    const row = subproblems.push({ operands, variable, result: '', opened: steps.length, solved: 0 }) - 1;
    note(
      `Expand on ${variable}`,
      `${operands} is ${ifLow} if ${variable} = 0, and ${ifHigh} if ${variable} = 1.`,
      undefined,
      row,
    );
    const [low, high] = halves.map(([a, b]) => solve(a, b));
    const answer = bdd.ite(bench.variable(variable), high, low);
    const isNew = low !== high && !made.includes(answer);
    if (isNew) {
      made = [...made, answer];
      result.names[answer] = resultLetter + subscript(made.length);
    }
    const name = nameIn(result, answer);
    const children = `0-child ${nameIn(result, low)} and 1-child ${nameIn(result, high)}`;
    subproblems[row] = { ...subproblems[row], result: name, solved: steps.length };
    table.set(operands, { row, answer });
    if (isNew) note('Make a node', `${operands} is ${name}, a new ${variable} node with ${children}.`, answer, row);
    else if (low === high)
      note(
        'No node needed',
        `Both halves of ${operands} are ${name}, so a test of ${variable} would be redundant.`,
        answer,
        row,
      );
    else
      note(
        'Share a node',
        `${operands} is ${name}: the ${variable} node with ${children} exists already.`,
        answer,
        row,
      );
    return answer;
  }

  solve(left, right);
  const [sizeOfF, sizeOfG] = [first.diagram.size, second.diagram.size];
  steps.push({
    rule: 'Done',
    text: `Subproblems in the table: ${subproblems.length}. There can never be more than |${first.letter}| · |${second.letter}| = ${sizeOfF} · ${sizeOfG} = ${sizeOfF * sizeOfG}.`,
    pictures: [first, second, result].map((picture) => ({ ...picture, marked: [] })),
  });
  return { steps, subproblems };
}
