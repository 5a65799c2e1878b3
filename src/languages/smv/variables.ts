import * as build from '../../model/build';
import { allocate } from '../../model/limits';
import { LimitError, ProblemError, type Span } from '../../model/problem';
import { BOOLEAN, integerType, join, type Type, typeOfValue, type Value, wordType } from '../../model/types';
import type { Variable } from '../../model/variable';
import { BYTES, LIMITS } from '../limits';
import { type Hierarchy, isIntegerLiteral } from './instantiate';
import type { Resolver } from './resolver';
import { type Entity, type Meaning, qualify, type Scope } from './symbols';
import type { Name, Syntax, TypeSyntax } from './syntax';
import { checkedWidth } from './words';

type Domain = Pick<Variable, 'type' | 'values'>;
const MOST_DIMENSIONS = 32;

export function enumeration(names: readonly Name[]): Domain {
  const values = new Set<Value>();
  for (const name of names) {
    const value = isIntegerLiteral(name) ? BigInt(name.text) : name.text;
    if (values.has(value)) throw new ProblemError('duplicate-value', `${value} is listed twice.`, name.span);
    values.add(value);
  }
  const type = [...values].map(typeOfValue).reduce((a, b) => join(a, b) as Type);
  return type.kind === 'integer' && type.max - type.min + 1n === BigInt(values.size)
    ? { type }
    : { type, values: [...values] };
}

/** Gives the declared variables their types, and makes one variable of each array element. */
export class VariableList {
  readonly all: Variable[] = [];

  constructor(private readonly resolver: Resolver) {}

  add(variable: Omit<Variable, 'index'>): Variable {
    allocate(BYTES.variable);
    this.all.push({ ...variable, index: this.all.length });
    return this.all[this.all.length - 1];
  }

  declare({ scope, declaration }: Hierarchy['variables'][number]): void {
    const { entities } = this.resolver.symbols;
    const { role } = declaration;
    const { span } = declaration.name;
    const name = qualify(scope.path, declaration.name.text);
    try {
      const dimensions: [bigint, bigint][] = [];
      let { type } = declaration;
      for (; type.kind === 'array'; type = type.element) dimensions.push(this.bounds(type.from, type.to, scope));
      const count = dimensions.reduce((product, [min, max]) => product * (max - min + 1n), 1n);
      if (count + BigInt(this.all.length) > LIMITS.variables || dimensions.length > MOST_DIMENSIONS) {
        const message = `A model has at most ${LIMITS.variables} variables, and an array ${MOST_DIMENSIONS} dimensions.`;
        throw new LimitError('size-limit', message, declaration.span);
      }
      const element = { ...this.domain(type, scope), role, instance: scope.path, span };
      entities.delete(name);
      this.unfold(name, dimensions, element);
    } catch (error) {
      if (error instanceof ProblemError) entities.set(name, { kind: 'untyped', span, failure: error });
      throw error;
    }
  }

  private unfold(
    name: string,
    dimensions: readonly [bigint, bigint][],
    element: Omit<Variable, 'index' | 'name'>,
  ): Meaning {
    const { span } = element;
    const declared = (entity: Entity, meaning: Meaning): Meaning => {
      this.resolver.symbols.declare(name, entity);
      return meaning;
    };
    if (dimensions.length === 0) {
      const variable = this.add({ ...element, name });
      return declared({ kind: 'variable', variable, span }, build.reference(variable, span));
    }
    const [[first, last], ...inner] = dimensions;
    const elements: Meaning[] = [];
    for (let index = first; index <= last; index++) elements.push(this.unfold(`${name}[${index}]`, inner, element));
    const meaning = { first, elements };
    return declared({ kind: 'value', meaning, span }, meaning);
  }

  private bounds(from: Syntax, to: Syntax, scope: Scope): [bigint, bigint] {
    const [min, max] = [this.resolver.integer(from, scope), this.resolver.integer(to, scope)];
    const span: Span = { start: from.outerSpan.start, end: to.outerSpan.end };
    if (min > max)
      throw new ProblemError('empty-range', `The range ${min}..${max} is empty. The smaller bound comes first.`, span);
    return [min, max];
  }

  private domain(type: Exclude<TypeSyntax, { kind: 'array' }>, scope: Scope): Domain {
    switch (type.kind) {
      case 'boolean':
        return { type: BOOLEAN };
      case 'word':
        return { type: wordType(type.signed, checkedWidth(this.resolver.integer(type.width, scope), type.width.span)) };
      case 'range':
        return { type: integerType(...this.bounds(type.from, type.to, scope)) };
      case 'enumeration':
        return enumeration(type.values);
    }
  }
}
