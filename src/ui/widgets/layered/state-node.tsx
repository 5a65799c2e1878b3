import { CHARACTER, type DiagramNode } from './LayeredDiagram';

const HEIGHT = 32;

/** A state of a machine or an automaton. */
export function stateNode(
  name: string,
  look: { initial: boolean; lit: boolean; accepting?: boolean; faint?: boolean },
): DiagramNode {
  const width = Math.max(HEIGHT, name.length * CHARACTER + 17);
  const outline = (inset: number): object => ({
    x: inset - width / 2,
    y: inset - HEIGHT / 2,
    width: width - 2 * inset,
    height: HEIGHT - 2 * inset,
    rx: HEIGHT / 2 - inset,
  });
  const shape = (
    <g data-faint={look.faint}>
      <rect className="outline" {...outline(0)} />
      {look.accepting && <rect className="outline" {...outline(3.5)} />}
      <text dy="0.35em">{name}</text>
    </g>
  );
  return { width, height: HEIGHT, shape, initial: look.initial, lit: look.lit };
}
