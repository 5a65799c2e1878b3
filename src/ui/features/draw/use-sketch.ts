import { useState } from 'react';
import {
  addState,
  changeState,
  type Drawing,
  type DrawingText,
  type DrawnState,
  freeSpot,
  MAX_STATES,
  objectionTo,
  type Point,
  removeState,
  rename,
  toggleEdge,
  toggleLabel,
  writeDrawing,
} from '../../../services/drawing';
import { commit } from './history';

/** A state, or with `to` one of its edges. */
export interface Chosen {
  readonly state: string;
  readonly to?: string;
}

/** A drawing, what is chosen in it, and all that can be done to it. */
export interface Sketch {
  readonly drawing: Drawing;
  readonly state: DrawnState;
  /** The target of the chosen edge, which leaves `state`. */
  readonly to?: string;
  /** The source of an edge whose target is the next state to be chosen. */
  readonly linking?: string;
  readonly canRemove: boolean;
  readonly choose: (chosen: Chosen) => void;
  readonly link: (from?: string) => void;
  /** Adds a state, and with `from` an edge to it. */
  readonly add: (place?: Point, from?: string) => void;
  readonly connect: (from: string, to: string) => void;
  readonly move: (name: string, place: Point) => void;
  readonly remove: () => void;
  readonly toggleEdge: (from: string, to: string) => void;
  readonly toggleInitial: (name: string) => void;
  readonly toggleLabel: (name: string, label: string) => void;
  readonly removeLabel: (label: string) => void;
  readonly addLoops: (names: readonly string[]) => void;
  readonly rename: (from: string, to: string) => void;
  readonly objectionTo: (name: string) => string | undefined;
}

export function useSketch(source: string, text: DrawingText): Sketch {
  const { drawing } = text;
  const [chosen, setChosen] = useState<Chosen>();
  const [linking, link] = useState<string>();
  const find = (name?: string): DrawnState | undefined => drawing.states.find((one) => one.name === name);
  const state = find(chosen?.state) ?? drawing.states[0];
  const to = state.successors.find((name) => name === chosen?.to);
  const canRemove = to !== undefined || drawing.states.length > 1;
  const write = (changed: Drawing): void => commit(writeDrawing(source, text, changed));

  function connect(from: string, target: string): void {
    if (find(from)?.successors.includes(target) === false) write(toggleEdge(drawing, from, target));
    link(undefined);
    setChosen({ state: target });
  }

  return {
    drawing,
    state,
    to,
    linking: find(linking)?.name,
    canRemove,
    choose: setChosen,
    link,
    connect,
    add(place = freeSpot(drawing.states), from = find(linking)?.name) {
      if (drawing.states.length >= MAX_STATES) return;
      const grown = addState(drawing, place, (name) => objectionTo(name, text) !== undefined);
      const { name } = grown.states[drawing.states.length];
      write(from === undefined ? grown : toggleEdge(grown, from, name));
      link(undefined);
      setChosen({ state: name });
    },
    move: (name, { x, y }) => write(changeState(drawing, name, () => ({ x, y }))),
    remove() {
      if (canRemove) write(to === undefined ? removeState(drawing, state.name) : toggleEdge(drawing, state.name, to));
    },
    toggleEdge: (from, target) => write(toggleEdge(drawing, from, target)),
    toggleInitial: (name) => write(changeState(drawing, name, ({ initial }) => ({ initial: !initial }))),
    toggleLabel: (name, label) => write(toggleLabel(drawing, name, label)),
    removeLabel: (label) => write({ ...drawing, labels: drawing.labels.filter((other) => other !== label) }),
    addLoops: (names) => write(names.reduce((changed, name) => toggleEdge(changed, name, name), drawing)),
    rename(from, name) {
      commit(rename(source, text, from, name));
      if (from === state.name) setChosen({ state: name });
    },
    objectionTo: (name) => objectionTo(name, text),
  };
}
