// A model's names and properties, in the orders in which NuSMV lists them.
import type { LoadedModel } from '../../languages/reader';
import { ORIGINS } from '../../languages/smv/properties';
import { isArray, type Meaning, qualify, type Scope } from '../../languages/smv/symbols';
import type { Declaration } from '../../languages/smv/syntax';
import { reference } from '../../model/build';
import { type Expression, USES_INPUT, USES_NEXT, USES_STATE } from '../../model/expression';
import type { Property } from '../../model/model';
import { complete, descend, type Recursion } from '../../model/recursion';
import type { Variable } from '../../model/variable';

/** A variable or a definition. A `combinatorial` one needs a state together with its inputs, or with the next state. */
export interface ModelSymbol {
  readonly name: string;
  readonly expression: Expression;
  readonly section: 'state' | 'input' | 'combinatorial';
  readonly variable?: Variable;
}

function sectionOf({ uses }: Expression): ModelSymbol['section'] {
  if (uses & USES_NEXT || (uses & USES_INPUT && uses & USES_STATE)) return 'combinatorial';
  return uses & USES_INPUT ? 'input' : 'state';
}

function elementsOf(name: string, meaning: Meaning): ModelSymbol[] {
  if (!isArray(meaning)) return [{ name, expression: meaning, section: sectionOf(meaning) }];
  return meaning.elements.flatMap((element, i) => elementsOf(`${name}[${meaning.first + BigInt(i)}]`, element));
}

function symbolOf(variable: Variable): ModelSymbol {
  const expression = reference(variable, variable.span);
  return { name: variable.name, expression, section: sectionOf(expression), variable };
}

export class Symbols {
  /** Each instance has its definitions first, and then its variables and instances. */
  readonly declared: ModelSymbol[] = [];
  /** As a trace has them: frozen variables, the others, and definitions. */
  readonly traced: readonly ModelSymbol[];
  /** As they are written, with an instance's at the place of its declaration. */
  readonly properties: Property[] = [];
  private readonly running: ModelSymbol[] = [];

  constructor(private readonly loaded: LoadedModel) {
    const { model, smv } = loaded;
    const variables = model.variables.map(symbolOf);
    const byDeclaration = new Map<Declaration | undefined, Property[]>();
    for (const property of model.properties) {
      const declaration = ORIGINS.get(property)?.declaration;
      byDeclaration.set(declaration, [...(byDeclaration.get(declaration) ?? []), property]);
    }
    const pending = variables.toReversed();
    if (smv) complete(this.visit(smv.main, pending, byDeclaration));
    for (const symbol of pending.reverse()) this.declared.push(symbol);
    // Main's `running` comes first, and those of the processes follow backwards.
    this.declared.push(...this.running.slice(0, 1), ...this.running.slice(1).reverse());
    for (const property of byDeclaration.get(undefined) ?? []) this.properties.push(property);
    const isFrozen = ({ variable }: ModelSymbol): boolean => variable?.role === 'frozen';
    const definitions = this.declared.filter(({ variable }) => !variable);
    this.traced = [...variables.filter(isFrozen), ...variables.filter((each) => !isFrozen(each)), ...definitions];
  }

  /** `variables` are those not yet listed, the next one last. */
  private *visit(
    scope: Scope,
    variables: ModelSymbol[],
    properties: Map<Declaration | undefined, Property[]>,
  ): Recursion<void> {
    const { resolver } = this.loaded.smv as NonNullable<LoadedModel['smv']>;
    const { entities } = resolver.symbols;
    const defines = scope.declarations.filter((each) => each.kind === 'define');
    // Each section is listed backwards.
    const names = defines
      .toReversed()
      .sort((a, b) => a.section - b.section)
      .map(({ target }) => resolver.fullName(target, scope));
    const add = (name: string, meaning: Meaning): void => {
      for (const symbol of elementsOf(name, meaning)) this.declared.push(symbol);
    };
    const running = entities.get(qualify(scope.path, 'running'));
    if (running?.kind === 'value') this.running.push(...elementsOf(qualify(scope.path, 'running'), running.meaning));
    for (const name of names) {
      const entity = entities.get(name ?? '');
      if (entity?.kind === 'define') add(entity.name, resolver.expand(entity));
    }
    for (const declaration of scope.declarations) {
      if (declaration.kind === 'property') {
        const own = properties.get(declaration)?.find((each) => ORIGINS.get(each)?.declaredIn === scope);
        if (own) this.properties.push(own);
      }
      if (declaration.kind !== 'instance' && declaration.kind !== 'variable') continue;
      const name = qualify(scope.path, declaration.name.text);
      const entity = entities.get(name);
      if (entity?.kind === 'instance') yield* descend(this.visit(entity.scope, variables, properties));
      while (variables.at(-1)?.name === name || variables.at(-1)?.name.startsWith(`${name}[`))
        this.declared.push(variables.pop() as ModelSymbol);
    }
  }
}
