// For CTL and for LTL: which formulas are satisfiable, and in which smallest structure.
import type { Slices } from '../../engines/engine';
import { SolverPool } from '../../engines/sat/solver-pool';
import { Unrolled } from '../../engines/sat/unrolled';
import { areSatisfiable } from '../../engines/satisfiability/ctl-tableau';
import { ExistentialForm } from '../../engines/satisfiability/existential-form';
import { type Structure, structureWith } from '../../engines/satisfiability/smallest-structure';
import type { Formula } from '../../model/formula';
import { Allowance, type Limits } from '../../model/limits';
import { check } from '../check';
import { Loader } from '../load';
import { type Atoms, beyondReach } from './atoms';

/** The search for a structure takes about the fourth power of this, and that for a lasso the third. */
const MOST_STATES = { ctl: 16, ltl: 80 };

export interface Logic {
  areSatisfiable(formulas: readonly Formula[]): boolean[];
  /** The formula must be satisfiable. */
  smallestStructure(formula: Formula): Structure;
}

function smallest(
  most: number,
  limits: Limits,
  find: (size: number, pool: SolverPool) => Structure | undefined,
): Structure {
  const memory = new Allowance(limits, 1);
  const pool = new SolverPool(memory);
  try {
    for (let size = 1; size <= most; size++) {
      const structure = find(size, pool);
      if (structure) return structure;
    }
  } finally {
    memory.release();
  }
  throw beyondReach(`No structure of at most ${most} states tells the formulas apart.`);
}

/** Runs an engine's slices, with an eye on the time. */
function finishWithin<Result>(limits: Limits, work: Slices<Result>): Result {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    limits.checkTime();
  }
}

export function branchingLogic(atoms: Atoms, limits: Limits): Logic {
  const add = (form: ExistentialForm, formula: Formula): number =>
    form.add(formula, (part) => atoms.literalOf(part, (atom) => form.atom(atom)));
  return {
    areSatisfiable(formulas) {
      const form = new ExistentialForm();
      const literals = formulas.map((formula) => add(form, formula));
      return areSatisfiable(form, literals, atoms.alphabet, limits);
    },
    smallestStructure(formula) {
      const form = new ExistentialForm();
      const literal = add(form, formula);
      return smallest(MOST_STATES.ctl, limits, (size, pool) =>
        finishWithin(limits, structureWith(size, form, literal, atoms.alphabet, pool)),
      );
    },
  };
}

/** A formula is satisfiable if its negation fails in the model that has every path. */
export function linearLogic(atoms: Atoms, limits: Limits): Logic {
  const denial = (formula: Formula): string => `LTLSPEC !(${atoms.write(formula)})`;
  return {
    areSatisfiable(formulas) {
      const { status, diagnostics, properties } = check(atoms.freeModel, {
        specs: formulas.map(denial),
        traces: false,
        timeoutSeconds: limits.secondsLeft,
        maxMemoryMegabytes: limits.megabytes,
      });
      if (status === 'ok' && properties.every(({ verdict }) => verdict !== 'unknown'))
        return properties.map(({ verdict }) => verdict === 'false');
      limits.checkTime();
      const { message } = diagnostics.find(({ severity }) => severity === 'error') ?? {};
      throw status === 'internal' || status === 'error'
        ? new Error(message)
        : beyondReach(message ?? 'They are too large.');
    },
    smallestStructure(formula) {
      const { model } = new Loader(atoms.freeModel, { specs: [denial(formula)] }).read() as NonNullable<
        ReturnType<Loader['read']>
      >;
      let paths: Unrolled | undefined;
      return smallest(MOST_STATES.ltl, limits, (size, pool) => {
        paths ??= new Unrolled(model, model.properties[0].formula as Formula, pool, true);
        const lasso = finishWithin(limits, paths.counterexample(size, [...Array(size).keys()]));
        return lasso?.states.slice(0, size).map((state, i) => ({
          labels: state.map((value) => value === true),
          successors: [i + 1 < size ? i + 1 : (lasso.loopStart as number)],
        }));
      });
    },
  };
}
