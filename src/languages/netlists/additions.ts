// The SMV sections and formulas that a user puts beside a netlist.
import { USES_INPUT } from '../../model/expression';
import type { Formula } from '../../model/formula';
import { assigned, type Model, type Property } from '../../model/model';
import { ProblemError } from '../../model/problem';
import { walk } from '../../model/recursion';
import { formatDomain } from '../../model/variable';
import type { ProblemList } from '../problem-list';
import { Elaborator } from '../smv/elaborate';
import { type Hierarchy, instantiate } from '../smv/instantiate';
import { notePasted, type Token } from '../smv/lexer';
import { parseOrExplain } from '../smv/mistakes';
import { parseProperty, parseSections } from '../smv/parser';
import { elaborateProperty } from '../smv/properties';
import { Resolver } from '../smv/resolver';
import type { Entity } from '../smv/symbols';
import { type Declaration, type DeclarationOf, syntax } from '../smv/syntax';
import { type Circuit, underConstraints } from './circuit';
import { tokenizeOverSignals, unquoted } from './signal-names';
import type { SignalNames } from './signals';

export interface Additions {
  readonly tokens: readonly Token[];
  readonly declarations: readonly Declaration[];
  /** The inputs that a VAR makes part of the state, so that CTL can read them. */
  readonly observed: ReadonlySet<string>;
}

const MOST_INPUTS_NAMED = 12;

export function parseAdditions(text: string, base: number, names: SignalNames, problems: ProblemList): Additions {
  const tokens = tokenizeOverSignals(text, base, (name) => names.has(name));
  notePasted(text, base, problems);
  const observed = new Set<string>();
  const declarations = (
    parseOrExplain(tokens, { text, base, section: 'MODULE' }, problems, parseSections) ?? []
  ).filter((declaration) => {
    if (['define', 'constraint', 'compassion', 'property'].includes(declaration.kind)) return true;
    const name = declaration.kind === 'variable' && declaration.role === 'state' ? unquoted(declaration.name.text) : '';
    if (names.isInput(name)) observed.add(name);
    else {
      const message = "The netlist's variables are its own. VAR can only name one of its inputs.";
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
    private readonly signals: ReadonlyMap<string, Entity>,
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
    for (const [name, entity] of signals) problems.attempt(() => symbols.declare(name, entity));
    this.declareQuoted(tokens);
    this.resolver = new Resolver(symbols);
    this.resolver.typing.isForCircuit = true;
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
    const tokens = tokenizeOverSignals(text, base, (name) => this.signals.has(name));
    this.declareQuoted(tokens);
    const declaration = parseOrExplain(tokens, { text, base, section: 'LTLSPEC' }, problems, parseProperty);
    const property = declaration && problems.attempt(() => this.property(declaration));
    for (const warning of this.resolver.typing.takeWarnings()) problems.add(warning);
    return property;
  }

  private declareQuoted(tokens: readonly Token[]): void {
    const { entities } = this.hierarchy.symbols;
    for (const { kind, text } of tokens) {
      const entity = kind === 'name' && !entities.has(text) && this.signals.get(unquoted(text));
      if (entity) entities.set(text, entity);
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
      const everyPathGoesOn = justice.length + invariants.length === 0 && transitions.every((each) => assigned(each));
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
      if (node.operator === 'variable' && node.uses & USES_INPUT)
        inputs.add(`${node.variable.name} : ${formatDomain(node.variable)};`);
    const named = [...inputs].slice(0, MOST_INPUTS_NAMED);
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
