// The SMV sections and formulas that a user puts beside a netlist.
import { USES_INPUT } from '../../model/expression';
import type { Formula } from '../../model/formula';
import type { Model, Property } from '../../model/model';
import { ProblemError } from '../../model/problem';
import { walk } from '../../model/recursion';
import type { ProblemList } from '../problem-list';
import { Elaborator } from '../smv/elaborate';
import { type Hierarchy, instantiate } from '../smv/instantiate';
import { notePasted, type Token } from '../smv/lexer';
import { parseProperty, parseSections } from '../smv/parser';
import { elaborateProperty } from '../smv/properties';
import { Resolver } from '../smv/resolver';
import type { Entity } from '../smv/symbols';
import { type Declaration, type DeclarationOf, syntax } from '../smv/syntax';
import { type Circuit, underConstraints } from './circuit';
import { type Logic, undrivenError } from './logic';
import type { Netlist, Wire } from './netlist';
import { tokenizeOverSignals, unquoted } from './signal-names';

export interface Additions {
  readonly tokens: readonly Token[];
  readonly declarations: readonly Declaration[];
  /** The inputs that a VAR makes part of the state, so that CTL can read them. */
  readonly observed: ReadonlySet<Wire>;
}

const MOST_INPUTS_NAMED = 12;

export function parseAdditions(text: string, base: number, netlist: Netlist, problems: ProblemList): Additions {
  const tokens = tokenizeOverSignals(text, base, (name) => netlist.names.has(name));
  notePasted(text, base, problems);
  const observed = new Set<Wire>();
  const declarations = parseSections(tokens, problems).filter((declaration) => {
    if (['define', 'constraint', 'compassion', 'property'].includes(declaration.kind)) return true;
    const isBit =
      declaration.kind === 'variable' && declaration.role === 'state' && declaration.type.kind === 'boolean';
    const wire = isBit ? netlist.names.get(unquoted(declaration.name.text)) : undefined;
    if (wire?.driver?.kind === 'input') observed.add(wire);
    else {
      const message = "The netlist's variables are its own. VAR can only name one of its inputs, as a boolean.";
      problems.error('misplaced-section', message, declaration.span);
    }
    return false;
  });
  return { tokens, declarations, observed };
}

/** Reads formulas with the netlist's signals as their names. */
export class SignalScope {
  readonly model: Model;
  private readonly hierarchy: Hierarchy;
  private readonly resolver: Resolver;

  constructor(
    private readonly netlist: Netlist,
    private readonly logic: Logic,
    private readonly circuit: Circuit,
    { tokens, declarations }: Additions,
    problems: ProblemList,
  ) {
    const { model } = circuit;
    const { span } = model.instances[0];
    const sections = declarations.filter(({ kind }) => kind !== 'property');
    const main = { name: { text: 'main', span }, parameters: [], declarations: sections, span };
    this.hierarchy = instantiate([main], problems);
    const { symbols } = this.hierarchy;
    for (const [name, wire] of netlist.names) problems.attempt(() => symbols.declare(name, this.entityOf(wire)));
    this.declareQuoted(tokens);
    this.resolver = new Resolver(symbols);
    const added = new Elaborator(this.hierarchy, this.resolver, problems).model();
    const properties = [...model.properties];
    this.model = {
      ...model,
      initial: [...model.initial, ...added.initial],
      invariants: added.invariants,
      transitions: [...model.transitions, ...added.transitions],
      justice: [...model.justice, ...added.justice],
      compassion: added.compassion,
      properties,
    };
    for (const declaration of declarations) {
      if (declaration.kind === 'property') problems.attempt(() => properties.push(this.property(declaration)));
    }
    for (const warning of this.resolver.typing.takeWarnings()) problems.add(warning);
  }

  readProperty(text: string, base: number, problems: ProblemList): Property | undefined {
    const tokens = tokenizeOverSignals(text, base, (name) => this.netlist.names.has(name));
    this.declareQuoted(tokens);
    const declaration = parseProperty(tokens, problems);
    const property = declaration && problems.attempt(() => this.property(declaration));
    for (const warning of this.resolver.typing.takeWarnings()) problems.add(warning);
    return property;
  }

  private entityOf(wire: Wire): Entity {
    const { span } = wire;
    const variable = this.logic.variables.get(wire);
    if (variable) return { kind: 'variable', variable, span };
    const value = this.logic.valueOf(wire);
    if ('operator' in value) return { kind: 'value', meaning: value, span };
    return {
      kind: 'untyped',
      span,
      get failure() {
        return undrivenError(value);
      },
    };
  }

  private declareQuoted(tokens: readonly Token[]): void {
    const { entities } = this.hierarchy.symbols;
    for (const { kind, text } of tokens) {
      const wire = kind === 'name' && !entities.has(text) && this.netlist.names.get(unquoted(text));
      if (wire) entities.set(text, this.entityOf(wire));
    }
  }

  private elaborate(declaration: DeclarationOf<'property'>): Property {
    const property = elaborateProperty(declaration, this.hierarchy.scopes[0], this.resolver);
    if (property.kind !== 'invar') return property;
    return { ...property, formula: underConstraints(property.formula as Formula, this.circuit.constraints) };
  }

  private property(declaration: DeclarationOf<'property'>): Property {
    try {
      return this.elaborate(declaration);
    } catch (error) {
      if (!(error instanceof ProblemError) || error.problem.code !== 'misplaced-input') throw error;
      return this.overInputs(declaration);
    }
  }

  /** CTL speaks of states, and inputs belong to steps. `AG p` has a plain meaning all the same: `p` on every step. */
  private overInputs(declaration: DeclarationOf<'property'>): Property {
    const { body, span } = declaration;
    if (body?.kind === 'temporal' && body.text === 'AG' && !body.bounds && !body.operands[0].isTemporal) {
      const { justice, invariants, transitions } = this.model;
      const everyPathGoesOn =
        justice.length + invariants.length === 0 && transitions.length === this.netlist.latches.length;
      return everyPathGoesOn
        ? this.elaborate({ ...declaration, propertyKind: 'invar', body: body.operands[0] })
        : this.elaborate({
            ...declaration,
            propertyKind: 'ltl',
            body: syntax('temporal', 'G', body.operands, body.span),
          });
    }
    const atoms = [...walk(body ? [body] : [])].filter(({ kind }) => kind === 'name');
    const read = atoms.map((atom) =>
      this.resolver.typing.values(this.resolver.operand(atom, this.hierarchy.scopes[0])),
    );
    const inputs = new Set<string>();
    for (const node of walk(read))
      if (node.operator === 'variable' && node.uses & USES_INPUT) inputs.add(node.variable.name);
    const named = [...inputs].slice(0, MOST_INPUTS_NAMED).map((name) => `${name} : boolean;`);
    const message =
      'This formula reads inputs, which belong to a step, and CTL speaks of states. Use LTL, or make them part of the ' +
      `state by adding: VAR ${named.join(' ')}${inputs.size > named.length ? ' …' : ''}`;
    throw new ProblemError(
      'misplaced-input',
      message,
      atoms[read.findIndex(({ uses }) => uses & USES_INPUT)]?.span ?? span,
    );
  }
}
