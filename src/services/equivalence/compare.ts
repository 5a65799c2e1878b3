import type { Formula } from '../../model/formula';
import type { Model, Property } from '../../model/model';
import { walk } from '../../model/recursion';
import { branchingFormOf } from '../../transforms/common-fragment';
import { Loader } from '../load';
import { Atoms, beyondReach } from './atoms';
import { differenceOf } from './difference';
import { branchingLogic, linearLogic } from './logics';
import type { Comparison, ComparisonRequest } from './report';
import { declarationsFor } from './vocabulary';

const DEFAULT_SECONDS = 10;

type Logics = Comparison['logics'];
type Findings = Pick<Comparison, 'relation' | 'satisfiability' | 'differences'>;

const UNDECIDED: Findings = { relation: 'not decided', satisfiability: [], differences: [] };

const over = (operator: Formula['operator'], ...operands: Formula[]): Formula => ({
  operator,
  operands,
  span: operands[0].span,
});

function formulaOf({ kind, formula, text }: Property): Formula {
  const hasFixpoint = formula && [...walk([formula])].some(({ operator }) => operator === 'mu' || operator === 'nu');
  if (!formula || hasFixpoint || kind === 'compute') throw beyondReach(`${text} is neither CTL nor LTL.`);
  return kind === 'invar' ? over('AG', formula) : formula;
}

function logicOf(property: Property): Logics[number] {
  return formulaOf(property).expression ? 'none' : property.kind === 'ltl' ? 'ltl' : 'ctl';
}

/** Where CTL meets LTL, the LTL formula must have a form in CTL. */
function inOneLogic(model: Model, properties: readonly Property[]): Formula[] {
  const isMixed = properties.some((property) => logicOf(property) === 'ctl');
  return properties.map((property) => {
    const formula = formulaOf(property);
    const common = isMixed && logicOf(property) === 'ltl' ? branchingFormOf(model, formula) : formula;
    if (common) return common;
    throw beyondReach(
      `CTL is compared with LTL only where the LTL has a plain form in CTL, and ${property.text} has none.`,
    );
  });
}

function relate(loader: Loader, model: Model, properties: readonly Property[]): Findings | undefined {
  const symbolic = loader.encode({ ...model, properties });
  if (!symbolic) return undefined;
  const logics = properties.map(logicOf);
  const written = properties.map(formulaOf);
  const formulas = inOneLogic({ ...model, compassion: [] }, properties);
  const atoms = new Atoms([...written, ...formulas], symbolic.forExpressions.encoding, loader.sources);
  const logic = (logics.includes('ltl') && !logics.includes('ctl') ? linearLogic : branchingLogic)(
    atoms,
    loader.limits,
  );
  const [f, g, ...assumptions] = formulas;
  const [notF, notG] = [over('not', f), over('not', g)];
  const cases = [[f, notG], [g, notF], [f], [notF], [g], [notG]].map((parts) => over('and', ...parts, ...assumptions));
  const [onlyF, onlyG, ...alone] = logic.areSatisfiable(cases);
  if (!alone[0] && !alone[1])
    loader.problems.warn(
      'assumptions',
      'No structure satisfies the assumptions, so any two formulas agree.',
      assumptions[0].span,
    );
  const texts = written.map((formula, i) => `${logics[i] === 'ltl' ? 'LTLSPEC' : 'CTLSPEC'} ${atoms.write(formula)}`);
  return {
    relation: onlyF ? (onlyG ? 'incomparable' : 'weaker') : onlyG ? 'stronger' : 'equivalent',
    satisfiability: [0, 2].map((at) => (!alone[at] ? 'unsatisfiable' : alone[at + 1] ? 'satisfiable' : 'valid')),
    differences: ([0, 1] as const)
      .filter((holds) => [onlyF, onlyG][holds])
      .map((holds) => differenceOf(logic.smallestStructure(cases[holds]), atoms.names, texts, holds)),
  };
}

/** It never throws. The second formula is read last, so nothing in its text can change what the others mean. */
export function compareFormulas({ formulas, assumptions = [], source, options }: ComparisonRequest): Comparison {
  const specs = [...assumptions, ...formulas];
  const settings = { ...options, specs, timeoutSeconds: options?.timeoutSeconds ?? DEFAULT_SECONDS };
  let loader = new Loader(source ?? '', settings);
  let logics: Logics = [];
  try {
    const findings = loader.limits.enforce(() => {
      if (source === undefined) loader = new Loader(declarationsFor(specs), { ...settings, language: 'smv' });
      const model = loader.read()?.model;
      if (!model) return undefined;
      const read = model.properties.slice(-specs.length);
      const properties = [...read.slice(-2), ...read.slice(0, -2)];
      logics = properties.slice(0, 2).map(logicOf);
      return relate(loader, model, properties);
    });
    const diagnostics = loader.diagnostics.filter(
      ({ severity, formula }) => severity === 'error' || formula !== undefined,
    );
    return { status: findings ? 'ok' : 'error', diagnostics, logics, ...(findings ?? UNDECIDED) };
  } catch (error) {
    const status = loader.fail(error);
    const reason = loader.problems.all.findLast(({ severity }) => severity === 'error')?.message;
    return { status, diagnostics: [], logics, ...UNDECIDED, reason };
  }
}
