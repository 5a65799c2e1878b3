import type { FormulaPart } from '../../services/explain';

const CONNECTIVES = ['atom', 'not', 'and', 'or', 'xor', 'iff', 'implies'];

export function isTemporal({ operator }: FormulaPart): boolean {
  return !CONNECTIVES.includes(operator);
}

/** Parts come in pre-order, so those within one have the ids from its own to this. */
export function lastWithin(parts: readonly FormulaPart[], { id }: FormulaPart): number {
  let last = id;
  while (parts[last].operands.length > 0) last = Math.max(...parts[last].operands);
  return last;
}

/** Whether a part's value at a state has an explanation beyond the state's own values. */
export function isOpenable(parts: readonly FormulaPart[], part: FormulaPart): boolean {
  return part.states !== undefined && parts.slice(part.id, lastWithin(parts, part) + 1).some(isTemporal);
}

export function depthsOf(parts: readonly FormulaPart[]): number[] {
  const depths = parts.map(() => 0);
  for (const { id, operands } of parts) for (const operand of operands) depths[operand] = depths[id] + 1;
  return depths;
}
