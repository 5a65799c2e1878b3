import { type Bdd, not, Roots, TRUE } from '../../bdd';
import type { Ctl } from '../../engines/bdd/ctl/ctl';
import type { BddEngine } from '../../engines/bdd/engine';
import { errorsInFormula } from '../../engines/bdd/meaning/errors';
import { finish } from '../../engines/engine';
import { ProblemList } from '../../languages/problem-list';
import type { LoadedModel } from '../../languages/reader';
import { isAboutSteps } from '../../model/expression';
import type { Formula } from '../../model/formula';
import type { Property } from '../../model/model';
import { isLinear } from '../../model/model';
import { findStates } from '../../portfolio/search-turns';
import type { Diagnostic, SourceMap } from '../load';
import { Outline } from './outline';
import type { FormulaSource, Subformula, Universe } from './queries';
import { RecentlyUsed } from './recently-used';

export interface Reading {
  readonly outline?: Outline;
  readonly diagnostics: readonly Diagnostic[];
}

/** A formula with the states of its subformulas. */
export interface Evaluated {
  readonly outline: Outline;
  readonly ctl: Ctl;
  readonly sets: Map<Formula, Bdd>;
}

/** The formulas that questions are about: the model's properties, and those tried beside them. */
export class Subjects {
  private readonly readings = new RecentlyUsed<Reading>(64);
  private readonly evaluations = new RecentlyUsed<Evaluated>(6);

  constructor(
    private readonly engine: BddEngine,
    private readonly loaded: LoadedModel,
    private readonly sources: SourceMap,
  ) {
    new Roots(engine.symbolic.bdd).track(() => this.evaluations.values().flatMap(({ sets }) => [...sets.values()]));
  }

  /** Over the reachable states, it first finishes the search for them. */
  ctl(universe: Universe): Ctl {
    const { whole } = this.engine;
    if (universe === 'all') return whole.ctlOverAll;
    finish(findStates(this.engine, whole));
    return whole.ctl;
  }

  /** The reachable states if they are known already. */
  get cheapestUniverse(): Universe {
    return this.engine.whole.reachability.outcome ? 'reachable' : 'all';
  }

  read(source: FormulaSource): Reading {
    return this.readings.get(JSON.stringify(source), () => {
      if ('text' in source) return this.readText(source.text);
      const property = this.engine.symbolic.model.properties[source.property];
      if (!property) throw new Error('The model has no such property.');
      return { outline: property.formula && new Outline(property, property.formula, this.sources), diagnostics: [] };
    });
  }

  /** A condition that may read inputs, as an invariant may. */
  readCondition(text: string): Reading {
    const plain = this.read({ text });
    return plain.diagnostics.some(({ code }) => code === 'misplaced-input') ? this.readText(text, 'INVARSPEC ') : plain;
  }

  outline(source: FormulaSource): Outline {
    const { outline, diagnostics } = this.read(source);
    if (!outline) throw new Error(diagnostics[0]?.message ?? 'This property has no formula to show.');
    return outline;
  }

  hasStates(property: Property, part: Formula): boolean {
    if (part.expression) return true;
    return !isLinear(property) && part.operator !== 'MIN' && part.operator !== 'MAX';
  }

  evaluate(source: FormulaSource, universe: Universe): Evaluated {
    return this.evaluations.get(JSON.stringify([source, universe]), () => {
      const outline = this.outline(source);
      const ctl = this.ctl(universe);
      const sets = new Map<Formula, Bdd>();
      // Parents come first, so a part under `mu` is already known from its binder.
      for (const { formula } of outline.parts)
        if (this.hasStates(outline.property, formula)) ctl.satisfying(formula, sets);
      return { outline, ctl, sets };
    });
  }

  /** A condition on steps counts as holding in a state if it holds on every step from there. */
  statesOf({ source, id }: Subformula, universe: Universe): Bdd {
    const { outline, ctl, sets } = this.evaluate(source, universe);
    const part = outline.part(id);
    const holds = sets.get(part);
    if (holds === undefined) throw new Error('This formula is about paths, so it has no set of states.');
    const ofStates = part.expression && isAboutSteps(part.expression) ? not(ctl.predecessors(TRUE, not(holds))) : holds;
    return ctl.bdd.and(ctl.universe, ofStates);
  }

  private readText(text: string, keyword = ''): Reading {
    const { sources } = this;
    const problems = new ProblemList();
    const property = this.loaded.readProperty(keyword + text, sources.addText(text) - keyword.length, problems);
    const formula = property?.formula;
    if (formula && !problems.hasErrors)
      for (const problem of errorsInFormula(this.engine.symbolic.encoding, formula)) problems.add(problem);
    const outline = formula && !problems.hasErrors ? new Outline(property, formula, sources) : undefined;
    return { outline, diagnostics: sources.diagnostics(problems.all) };
  }
}
