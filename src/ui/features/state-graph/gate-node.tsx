import type { SchematicNode } from '../../../services/debug';
import { CHARACTER, type DiagramNode } from '../../widgets/layered/LayeredDiagram';

const OR = 'M-17 -13Q5 -13 15 0Q5 13 -17 13Q-9 0 -17 -13Z';
const GATES: Readonly<Record<string, string | undefined>> = {
  and: 'M-16 -13H2A13 13 0 0 1 2 13H-16Z',
  or: OR,
  xor: `${OR}M-21 -13Q-13 0 -21 13Q-13 0 -21 -13`,
  buffer: 'M-14 -12L15 0L-14 12Z',
};
const BITS: Readonly<Record<string, string | undefined>> = { TRUE: '1', FALSE: '0' };

/** A gate in its usual shape with its name above, and anything else as a box with its name inside. */
export function gateNode({ kind, name, value = '', isInverted, isCut }: SchematicNode): DiagramNode {
  const gate = GATES[kind];
  const isNamedBox = ['input', 'latch', 'constant'].includes(kind);
  const inside = gate ? '' : `${isCut ? '… ' : ''}${isNamedBox ? (name ?? value) : kind}`;
  const above = isNamedBox ? '' : `${isCut && gate ? '… ' : ''}${name ?? ''}`;
  const half = gate ? 15 : (inside.length * CHARACTER + (kind === 'latch' ? 24 : 14)) / 2;
  const shape = (
    <>
      {gate ? (
        <path className="outline" d={gate} />
      ) : (
        <rect className="outline" x={-half} y={-13} width={2 * half} height={26} rx={kind === 'input' ? 13 : 2} />
      )}
      {kind === 'latch' && <path className="outline" d={`M${-half} 2l7 4.5l-7 4.5`} />}
      {isInverted && <circle className="outline" cx={half + 4} r={3.5} />}
      {inside && <text dy="0.35em">{inside}</text>}
      {above && <text y={-18}>{above}</text>}
      {kind !== 'constant' && (
        <text className="signal-value" y={26}>
          {BITS[value] ?? value}
        </text>
      )}
    </>
  );
  return {
    width: 2 * half + (isInverted ? 14 : 0),
    height: 26,
    shape,
    lit: value === 'TRUE',
    room: { width: above.length * CHARACTER, height: above ? 44 : 36 },
  };
}
