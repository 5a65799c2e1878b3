import { insertion, LimitError, type Problem, ProblemError, type Span } from '../../model/problem';
import { complete, descend, type Recursion } from '../../model/recursion';
import { LIMITS } from '../limits';
import type { ProblemList } from '../problem-list';
import { closest } from '../spelling';
import { qualify, type Scope, SymbolTable } from './symbols';
import type { Declaration, DeclarationOf, Module, Name, TypeSyntax } from './syntax';

export interface Hierarchy {
  readonly symbols: SymbolTable;
  /** `main` first, and each instance before those inside it. */
  readonly scopes: readonly Scope[];
  /** In the order of declaration, an instance's variables at the place of the instance. */
  readonly variables: readonly { readonly scope: Scope; readonly declaration: DeclarationOf<'variable'> }[];
}

export function isIntegerLiteral({ text }: Name): boolean {
  return /^-?\d/.test(text);
}

function constantsIn(type: TypeSyntax): Name[] {
  while (type.kind === 'array') type = type.element;
  return type.kind === 'enumeration' ? type.values.filter((value) => !isIntegerLiteral(value)) : [];
}

/** The module that no other uses is taken for the top one. */
function noMain(modules: readonly Module[]): Problem {
  const used = new Set(
    modules.flatMap(({ declarations }) => declarations.flatMap((each) => ('module' in each ? each.module.text : []))),
  );
  const { name, parameters } = modules.findLast((module) => !used.has(module.name.text)) ?? modules[0];
  const problem = { severity: 'error', code: 'no-main', span: name.span } as const;
  const fault = 'There is no MODULE main, where checking starts.';
  if (parameters.length > 0)
    return {
      ...problem,
      message: `${fault} Add one that declares an instance of ${name.text}, or #include this file in the one that has it.`,
    };
  const rename = { title: `Rename ${name.text} to main`, edits: [{ span: name.span, text: 'main' }] };
  const add = {
    title: `Add a main with an instance of ${name.text}`,
    edits: [insertion(modules[0].span.start, `MODULE main\nVAR top : ${name.text};\n\n`)],
  };
  const fixes = name.text.toLowerCase() === 'main' ? [rename] : [add, rename];
  return { ...problem, message: `${fault} Add one with an instance of ${name.text}, or rename that to main.`, fixes };
}

/** Unfolds the modules from `main` down, and declares every name that needs no expression to be evaluated. */
class Instantiator implements Hierarchy {
  readonly symbols = new SymbolTable();
  readonly scopes: Scope[] = [];
  readonly variables: Hierarchy['variables'][number][] = [];
  private readonly modules = new Map<string, Module>();
  private readonly expansions = new Map<Module, Declaration[]>();
  private readonly enclosing = new Set<Module>();

  constructor(
    modules: readonly Module[],
    private readonly problems: ProblemList,
  ) {
    for (const module of modules) {
      const { text, span } = module.name;
      const earlier = this.modules.get(text);
      const related = earlier && [{ span: earlier.name.span, message: 'The other declaration.' }];
      if (earlier)
        problems.error('duplicate-declaration', `The module "${text}" is declared twice. Rename or remove one.`, span, {
          related,
        });
      else this.modules.set(text, module);
    }
    const main = this.modules.get('main');
    if (!main) problems.add(noMain(modules));
    else if (main.parameters.length > 0)
      problems.error(
        'parameters',
        'The module main takes no parameters. Declare its inputs under VAR or IVAR.',
        main.name.span,
      );
    else complete(this.instantiate(main, '', main.name.span, ''));
  }

  private findModule({ text, span }: Name): Module {
    const module = this.modules.get(text);
    if (module) return module;
    const isInteger = /^(u?int(eger)?|nat(ural)?|byte|short|long|char|number)$/i.test(text);
    if (isInteger || /^(real|clock|continuous|float|double)$/.test(text)) {
      const fault = /^(integer|real|clock|continuous)$/.test(text)
        ? `nuXmv's unbounded type "${text}" is not supported.`
        : `SMV has no type "${text}".`;
      const message = `${fault} Give a range, such as 0..255.`;
      const ranges = isInteger ? ['0..255', '-128..127'] : [];
      const fixes = ranges.map((range) => ({ title: `Change to ${range}`, edits: [{ span, text: range }] }));
      throw new ProblemError('unsupported-type', message, span, fixes.length > 0 ? { fixes } : {});
    }
    const guess = /^(bit|bool|logic)$/i.test(text) ? 'boolean' : closest(text, [...this.modules.keys(), 'boolean']);
    const fixes = guess ? [{ title: `Change to ${guess}`, edits: [{ span, text: guess }] }] : undefined;
    const message = `There is no module or type "${text}".${guess ? ` Did you mean "${guess}"?` : ` Write MODULE ${text}, or #include the file that has it. The types are boolean, {a, b}, 0..9, words and arrays.`}`;
    throw new ProblemError('undefined-module', message, span, { fixes });
  }

  private *expand(module: Module, within: Set<Module>): Recursion<Declaration[]> {
    const known = this.expansions.get(module);
    if (known) return known;
    const declarations: Declaration[] = [];
    within.add(module);
    for (const declaration of module.declarations) {
      if (declaration.kind !== 'isa') declarations.push(declaration);
      const base = declaration.kind === 'isa' && this.problems.attempt(() => this.findModule(declaration.module));
      if (!base) continue;
      if (within.has(base))
        this.problems.error('recursive-module', `"${base.name.text}" includes itself.`, declaration.span);
      else if (base.parameters.length > 0)
        this.problems.error('parameters', 'ISA takes a module without parameters.', declaration.span);
      else for (const each of yield* descend(this.expand(base, within))) declarations.push(each);
      if (declarations.length > LIMITS.variables) {
        throw new LimitError(
          'size-limit',
          `ISA brings in more than ${LIMITS.variables} declarations.`,
          declaration.span,
        );
      }
    }
    within.delete(module);
    this.expansions.set(module, declarations);
    return declarations;
  }

  private *instantiate(module: Module, path: string, span: Span, process: string, parent?: Scope): Recursion<Scope> {
    if (this.scopes.length >= LIMITS.instances) {
      throw new LimitError('instance-limit', `The model has more than ${LIMITS.instances} instances.`, span);
    }
    const declarations = yield* descend(this.expand(module, new Set()));
    const scope: Scope = { path, module: module.name.text, parent, span, process, declarations };
    this.scopes.push(scope);
    this.enclosing.add(module);
    for (const declaration of declarations) {
      if (declaration.kind === 'instance') yield* this.declareInstance(declaration, scope);
      else this.problems.attempt(() => this.declare(declaration, scope));
    }
    this.enclosing.delete(module);
    return scope;
  }

  private moduleFor(declaration: DeclarationOf<'instance'>): Module {
    const module = this.findModule(declaration.module);
    const { span, actuals } = declaration;
    const name = module.name.text;
    if (declaration.role !== 'state') throw new ProblemError('type', 'An instance is declared under VAR.', span);
    if (this.enclosing.has(module))
      throw new ProblemError('recursive-module', `"${name}" contains an instance of itself.`, span);
    if (actuals.length !== module.parameters.length) {
      const wanted = module.parameters.map((parameter) => parameter.text).join(', ');
      throw new ProblemError(
        'parameters',
        `${name}(${wanted}) takes ${module.parameters.length}, but is given ${actuals.length}.`,
        span,
      );
    }
    return module;
  }

  private *declareInstance(declaration: DeclarationOf<'instance'>, parent: Scope): Recursion<void> {
    const { symbols, problems } = this;
    const { name, actuals } = declaration;
    const path = qualify(parent.path, name.text);
    const module = problems.attempt(() => {
      this.refuseConstant(name);
      symbols.declare(path, { kind: 'untyped', span: name.span });
      return this.moduleFor(declaration);
    });
    if (!module) return;
    for (const [i, { text, span }] of module.parameters.entries()) {
      const parameter = qualify(path, text);
      problems.attempt(() =>
        symbols.declare(parameter, { kind: 'parameter', name: parameter, body: actuals[i], scope: parent, span }),
      );
    }
    const process = declaration.isProcess ? path : parent.process;
    const scope = yield* descend(this.instantiate(module, path, name.span, process, parent));
    symbols.entities.set(path, { kind: 'instance', scope, span: name.span });
  }

  private declare(declaration: Declaration, scope: Scope): void {
    if (declaration.kind === 'constants') this.declareConstants(declaration.names);
    else if (declaration.kind === 'variable') {
      const { name } = declaration;
      this.refuseConstant(name);
      this.symbols.declare(qualify(scope.path, name.text), { kind: 'untyped', span: name.span });
      this.declareConstants(constantsIn(declaration.type));
      this.variables.push({ scope, declaration });
    } else if (declaration.kind === 'define' && declaration.target.kind === 'name') {
      const { target, body } = declaration;
      if (scope.path === '') this.refuseConstant(target);
      const name = qualify(scope.path, target.text);
      this.symbols.declare(name, { kind: 'define', name, body, scope, span: target.span });
    }
  }

  private declareConstants(names: readonly Name[]): void {
    for (const { text, span } of names) if (!this.symbols.constants.has(text)) this.symbols.constants.set(text, span);
  }

  /** As in NuSMV, a constant declared later is no error until the name is used. */
  private refuseConstant({ text, span }: Name): void {
    const constant = this.symbols.constants.get(text);
    if (!constant) return;
    const related = [{ span: constant, message: 'The constant.' }];
    throw new ProblemError(
      'duplicate-declaration',
      `"${text}" is already a symbolic constant, and those are shared by all modules. Rename one of the two.`,
      span,
      { related },
    );
  }
}

export function instantiate(modules: readonly Module[], problems: ProblemList): Hierarchy {
  return new Instantiator(modules, problems);
}
