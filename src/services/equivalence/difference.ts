// A structure that tells two formulas apart, as a model that can be opened.
import type { Structure } from '../../engines/satisfiability/smallest-structure';
import { check } from '../check';
import { type Drawing, type DrawingText, type Point, readDrawing, writeDrawing } from '../drawing';
import type { Difference } from './report';

const SPACING = 190;

/** On a circle, so that no edge passes through a state. The first is on the left. */
function placeOf(state: number, count: number): Point {
  const radius = count === 1 ? 0 : SPACING / 2 / Math.sin(Math.PI / count);
  const angle = (2 * Math.PI * state) / count;
  const [x, y] = [1 - Math.cos(angle), 1 - Math.sin(angle)].map((part) => 100 + 10 * Math.round((radius * part) / 10));
  return { x, y };
}

function drawingOf(structure: Structure, labels: readonly string[]): Drawing {
  const fresh = (name: string): string => (labels.includes(name) ? fresh(`${name}_`) : name);
  const states = structure.map(({ labels: values, successors }, state) => ({
    name: fresh(`s${state}`),
    initial: state === 0,
    labels: labels.filter((_, atom) => values[atom]),
    successors: successors.map((to) => fresh(`s${to}`)),
    ...placeOf(state, structure.length),
  }));
  return { variable: fresh('state'), labels, states };
}

/** `properties` are the two formulas and then the assumptions. The model checker must confirm their verdicts. */
export function differenceOf(
  structure: Structure,
  labels: readonly string[],
  properties: readonly string[],
  holds: 0 | 1,
): Difference {
  const drawing = drawingOf(structure, labels);
  const { variable } = drawing;
  const [{ name }] = drawing.states;
  const sketch = [
    `-- Only the ${holds === 0 ? 'first' : 'second'} formula holds here.`,
    'MODULE main',
    `VAR ${variable} : {${name}};`,
    `TRANS case\n  ${variable} = ${name} : FALSE;\nesac\n`,
    ...properties,
    '',
  ].join('\n');
  const smv = writeDrawing(sketch, readDrawing(sketch) as DrawingText, drawing);
  const verdicts = check(smv, { traces: false }).properties.map(({ verdict, vacuous }) => !vacuous && verdict);
  if (!properties.every((_, i) => verdicts[i] === String(i !== 1 - holds)))
    throw new Error('A structure does not tell the formulas apart.');
  return { holds, drawing, smv };
}
