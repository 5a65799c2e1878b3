import { LimitError } from '../../model/problem';
import { enforce, LIMITS } from '../limits';
import { type ArrayValue, isArray, type Meaning } from './symbols';
import type { Syntax } from './syntax';
import type { Operand } from './typing';

interface Shape {
  readonly elements: number;
  readonly dimensions: number;
}

const MOST_DIMENSIONS = 32;

/** Operators visit every element of an array, and DEFINEs can double an array at each line. This bounds that work. */
export class ArrayBudget {
  private visited = 0;
  private readonly shapes = new WeakMap<ArrayValue, Shape>();

  /** Call it before the operator is applied. Throws `LimitError`. */
  charge({ kind, span }: Syntax, operands: readonly Operand[]): void {
    if (!operands.some(({ meaning }) => isArray(meaning))) return;
    const index = kind === 'index' ? operands[1].meaning : undefined;
    if (index && !isArray(index) && index.operator === 'constant') return;
    const { elements, dimensions } = this.shapeOfAll(operands.map(({ meaning }) => meaning));
    if (kind === 'array' && (elements > LIMITS.variables || dimensions > MOST_DIMENSIONS)) {
      const message = `An array has at most ${LIMITS.variables} elements and ${MOST_DIMENSIONS} dimensions.`;
      throw new LimitError('size-limit', message, span);
    }
    this.visited += elements;
    enforce('tokens', this.visited, span);
  }

  private shapeOfAll(parts: readonly Meaning[]): Shape {
    let [elements, inner] = [0, 0];
    for (const part of parts) {
      const shape = isArray(part) ? this.shapeOf(part) : undefined;
      elements += shape?.elements ?? 1;
      inner = Math.max(inner, shape?.dimensions ?? 0);
    }
    return { elements, dimensions: inner + 1 };
  }

  private shapeOf(array: ArrayValue): Shape {
    const shape = this.shapes.get(array) ?? this.shapeOfAll(array.elements);
    this.shapes.set(array, shape);
    return shape;
  }
}
