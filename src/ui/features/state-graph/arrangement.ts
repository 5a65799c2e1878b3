// From places in units to shapes in pixels. Type keeps its size, so states say as much as there is room for.
import { extent, max, range } from 'd3-array';
import type { GraphNode, StateGraph } from '../../../services/explain';
import type { Size } from '../../widgets/use-size';
import { countLine, testLines } from './group-wording';
import type { Place } from './layout';

export const LINE_HEIGHT = 15;
const CHARACTER_WIDTH = 7.25;
const MAX_LINES = 8;
const COUNT_HEIGHT = 21;
const DOT = 28;
/** Round the drawing, for loops and arrows; and between two states, for the arrow from one to the other. */
const MARGIN = 30;
const GAP = 20;
const MAX_STRETCH = 1.9;
const MAX_GROWTH = 12;
const WORDINGS = [
  { named: true, scale: 1 },
  { named: true, scale: 0.85 },
  { named: false, scale: 1 },
  { named: false, scale: 0.85 },
];

/** What every state says, and the size of the shape that holds it. */
export interface Lettering extends Size {
  readonly lines: readonly (readonly string[])[];
  readonly round: boolean;
  /** Whether it gives each variable's name with its value. */
  readonly named: boolean;
  /** Of the type. */
  readonly scale: number;
}

export interface Arrangement {
  readonly places: readonly Place[];
  readonly lettering: Lettering;
}

/** A drawn state has labels, and a name for its one value. */
function linesOf({ values, labels }: GraphNode & { readonly labels?: readonly string[] }, named: boolean): string[] {
  if (labels) return [...Object.values(values), `{${labels.join(', ')}}`];
  return Object.entries(values).map(([name, value]) => {
    if (value === 'TRUE' || value === 'FALSE') return value === 'TRUE' ? name : `¬${name}`;
    return named ? `${name} = ${value}` : value;
  });
}

/** Under its tests a group has a line for its counts, and a bar. */
function groupLettering(graph: StateGraph): Lettering {
  const lines = testLines(graph);
  const counts = graph.nodes.map(({ group }) => countLine(group?.states ?? '', group?.states));
  const longest = max([...lines.flat(), ...counts, '00 states'], (line) => line.length) ?? 0;
  const height = (max(lines, (own) => own.length) ?? 0) * LINE_HEIGHT + COUNT_HEIGHT + 11;
  return { lines, width: longest * CHARACTER_WIDTH + 14, height, round: false, named: true, scale: 1 };
}

export const isGrouped = ({ nodes }: StateGraph): boolean => nodes[0]?.group !== undefined;

/** From the fullest to the barest. A group is never drawn without its words. */
export function letteringsOf(graph: StateGraph, mayShrink = true): Lettering[] {
  if (isGrouped(graph)) return [groupLettering(graph)];
  const { nodes } = graph;
  const worded = WORDINGS.filter(({ scale }) => mayShrink || scale === 1).flatMap(({ named, scale }) => {
    const count = nodes[0] ? linesOf(nodes[0], named).length : 0;
    if (count === 0 || count > MAX_LINES) return [];
    const lines = nodes.map((node) => linesOf(node, named));
    const width = Math.max(
      DOT,
      (max(lines.flat(), (line) => line.length) ?? 0) * CHARACTER_WIDTH * scale + 14 * scale ** 2,
    );
    return { lines, width, height: (count * LINE_HEIGHT + 11) * scale, round: false, named, scale };
  });
  const dot = (size: number, numbered: boolean): Lettering => ({
    lines: nodes.map((_, index) => (numbered ? [`s${index}`] : [])),
    width: size,
    height: size,
    round: true,
    named: false,
    scale: 1,
  });
  return [...worded, dot(DOT, true), dot(14, false)];
}

function gapFor({ round }: Lettering): number {
  return round ? GAP / 2 : GAP;
}

export function hasRoom(places: readonly Place[], lettering: Lettering): boolean {
  const gap = gapFor(lettering) * 0.7;
  return places.every((one, index) =>
    range(index).every(
      (other) =>
        Math.abs(one.x - places[other].x) >= lettering.width + gap ||
        Math.abs(one.y - places[other].y) >= lettering.height + gap,
    ),
  );
}

/** Pushes overlapping shapes apart, within the given reach from the centre. */
function separate(places: Place[], lettering: Lettering, reach: Place): void {
  const room = { x: lettering.width + gapFor(lettering), y: lettering.height + gapFor(lettering) };
  for (let round = 0, moved = true; round < 60 && moved; round++) {
    moved = false;
    places.forEach((one, index) => {
      for (const other of places.slice(0, index)) {
        const overlap = { x: room.x - Math.abs(one.x - other.x), y: room.y - Math.abs(one.y - other.y) };
        if (overlap.x < 1 || overlap.y < 1) continue;
        const axis = overlap.x / room.x < overlap.y / room.y ? 'x' : 'y';
        const push = (overlap[axis] / 2) * (Math.sign(one[axis] - other[axis]) || 1);
        one[axis] = Math.max(-reach[axis], Math.min(reach[axis], one[axis] + push));
        other[axis] = Math.max(-reach[axis], Math.min(reach[axis], other[axis] - push));
        moved = true;
      }
    });
  }
}

/** Spreads the places over an area, as evenly in both directions as the shapes allow. */
export function spread(units: readonly Place[], lettering: Lettering, { width, height }: Size): Place[] {
  const reach = {
    x: Math.max(1, (width - lettering.width) / 2 - MARGIN),
    y: Math.max(1, (height - lettering.height) / 2 - MARGIN),
  };
  const step = { x: lettering.width + 50, y: lettering.height + 50 };
  const upright = !units[0]?.drawn && reach.y / step.y > reach.x / step.x;
  const turned = upright ? units.map(({ x, y }) => ({ x: y, y: x })) : units;
  const [across, down] = (['x', 'y'] as const).map((axis) => {
    const [low = 0, high = 0] = extent(turned, (place) => place[axis]);
    return { middle: (low + high) / 2, scale: Math.min(2, (2 * reach[axis]) / (high - low || 0.01) / step[axis]) };
  });
  const limit = Math.min(across.scale, down.scale) * MAX_STRETCH;
  const places = turned.map(({ x, y }) => ({
    x: (x - across.middle) * Math.min(across.scale, limit) * step.x,
    y: (y - down.middle) * Math.min(down.scale, limit) * step.y,
  }));
  separate(places, lettering, reach);
  return places.map(({ x, y }) => ({ x: x + width / 2, y: y + height / 2 }));
}

/** Undefined if the shapes would leave no room for the edges. */
export function fitInto(units: readonly Place[], lettering: Lettering, size: Size): Place[] | undefined {
  const isCrowded =
    units.length * lettering.width * lettering.height > (units[0]?.drawn ? 0.4 : 0.3) * size.width * size.height;
  if (isCrowded || lettering.width + MARGIN > size.width) return undefined;
  const places = spread(units, lettering, size);
  return hasRoom(places, lettering) ? places : undefined;
}

/** In the given area, or in one that is larger by the factor `growth` if that is too small. */
export function arrangeRoomily(
  units: readonly Place[],
  lettering: Lettering,
  { width, height }: Size,
): Arrangement & { readonly growth: number } {
  for (let growth = 1; ; growth *= 1.08) {
    const size = { width: Math.max(1, width) * growth, height: Math.max(1, height) * growth };
    const places = growth > MAX_GROWTH ? spread(units, lettering, size) : fitInto(units, lettering, size);
    if (places) return { places, lettering, growth };
  }
}

/** The fullest lettering that fits the area and leaves room for the edges. */
export function arrange(units: readonly Place[], letterings: readonly Lettering[], size: Size): Arrangement {
  const barest = letterings[letterings.length - 1];
  for (const lettering of letterings.slice(0, -1)) {
    const places = fitInto(units, lettering, size);
    if (places) return { places, lettering };
  }
  return { places: spread(units, barest, size), lettering: barest };
}

/** With the fullest lettering, in as much room as that takes. */
export function arrangeForPaper(units: readonly Place[], [lettering]: readonly Lettering[]): Arrangement {
  const side = 2.6 * Math.sqrt(units.length * (lettering.width + GAP) * (lettering.height + GAP));
  return { places: spread(units, lettering, { width: side * 1.25, height: side * 0.8 }), lettering };
}
