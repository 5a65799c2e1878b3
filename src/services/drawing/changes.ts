import type { Drawing, DrawnState, Point } from './read';

function toggled(names: readonly string[], name: string): string[] {
  return names.includes(name) ? names.filter((other) => other !== name) : [...names, name];
}

export function changeState(
  drawing: Drawing,
  name: string,
  change: (state: DrawnState) => Partial<DrawnState>,
): Drawing {
  return {
    ...drawing,
    states: drawing.states.map((state) => (state.name === name ? { ...state, ...change(state) } : state)),
  };
}

/** The new state comes last. */
export function addState(drawing: Drawing, { x, y }: Point, isTaken: (name: string) => boolean): Drawing {
  let number = 0;
  while (isTaken(`s${number}`)) number++;
  const state = { name: `s${number}`, x, y, initial: false, labels: [], successors: [] };
  return { ...drawing, states: [...drawing.states, state] };
}

export function removeState(drawing: Drawing, name: string): Drawing {
  const states = drawing.states
    .filter((state) => state.name !== name)
    .map((state) => ({ ...state, successors: state.successors.filter((successor) => successor !== name) }));
  return { ...drawing, states };
}

export function toggleEdge(drawing: Drawing, from: string, to: string): Drawing {
  return changeState(drawing, from, ({ successors }) => ({
    successors: drawing.states.map(({ name }) => name).filter((name) => toggled(successors, to).includes(name)),
  }));
}

/** A label that is new to the drawing is declared. */
export function toggleLabel(drawing: Drawing, name: string, label: string): Drawing {
  const labels = [...new Set([...drawing.labels, label])];
  return changeState({ ...drawing, labels }, name, (state) => ({
    labels: labels.filter((one) => toggled(state.labels, label).includes(one)),
  }));
}
