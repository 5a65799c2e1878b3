// The plain data that views draw.

export interface DiagramLevel {
  /** Such as `busy`, `count.2` (bit 2) or `busy′` (next state). */
  readonly label: string;
  readonly variable: string;
  /** For a variable with few values whose bits do not speak for themselves: the values in which this bit is 1. */
  readonly valuesWhenSet?: readonly string[];
  /** Nodes on this level in the whole diagram, drawn or not. */
  readonly nodes: number;
}

export interface DiagramNode {
  /** The same function has the same id in consecutive pictures of a session, so views can keep nodes in place. */
  readonly id: number;
  /** An index into `levels`. */
  readonly level: number;
  /** A node's id, 0 or 1 for a terminal, or -1 for a node that was left out. */
  readonly low: number;
  readonly high: number;
}

/** A textbook ROBDD: two terminals, no complement edges. */
export interface Diagram {
  /** The levels that have nodes, from the top. */
  readonly levels: readonly DiagramLevel[];
  /** The top levels' nodes, as many whole levels as the limit allows, from the top. */
  readonly nodes: readonly DiagramNode[];
  /** A node's id, or 0 or 1 for a constant. */
  readonly root: number;
  /** All nodes, with the terminals. */
  readonly size: number;
  /** Exact, in decimal. */
  readonly states: string;
}
