// Marks a student's model, so that nothing but its behaviour earns marks.
import type { Formula } from '../../model/formula';
import type { Property } from '../../model/model';
import type { PropertyResult, Report } from '../check';
import type { ModelFile } from '../examples';
import type { ModelTask, Requirement } from '../lessons';
import { Interface } from './interface';
import { allowedFairness, findLostPaths, underFairness } from './lost-paths';
import type { Budget, Outcome } from './marks';
import { isExistential, premisesOf } from './premises';
import { checkVariant, firstError, optionsOf, type ReadFormula, Refusal } from './variants';

/** A requirement as properties of the student's model, by their places among them. */
interface Posed {
  readonly place: number;
  readonly premises: readonly { readonly text: string; readonly place: number }[];
  /** Whether meeting it is shown by paths that exist. */
  readonly isShownByPaths: boolean;
}

function pose({ kind, formula: text }: Requirement, read: ReadFormula, into: Property[]): Posed | string {
  const found = read(text);
  if (typeof found === 'string') return `It cannot be asked of this model. ${found}`;
  if (!found.formula || found.kind === 'compute') return 'It is neither CTL, LTL nor an invariant.';
  const add = (formula: Formula): number => into.push({ ...found, formula }) - 1;
  const start = found.span.end - text.replace(/[\s;]+$/, '').length;
  const premises = (kind === 'holds' ? premisesOf(found.formula) : []).map(({ premise: { span }, isNeverMet }) => ({
    text: text.slice(span.start - start, span.end - start),
    place: add(isNeverMet),
  }));
  const isShownByPaths = found.kind === 'ctl' ? isExistential(found.formula, kind === 'holds') : kind !== 'holds';
  return { place: add(found.formula), premises, isShownByPaths };
}

const PASSES = { holds: 'It holds.', fails: 'It fails, as it should.', run: 'The model has such a run.' };
const FAILURES = { holds: 'It does not hold.', fails: 'It holds, but should fail.', run: 'The model has no such run.' };

function judge({ kind }: Requirement, posed: Posed, report: Report, lost: Outcome | undefined, aside: string): Outcome {
  const { verdict, vacuous, trace }: PropertyResult = report.properties[posed.place];
  const undecided = { passed: false, undecided: true, reason: `Not decided. ${firstError(report)}` };
  if (vacuous)
    return { passed: false, reason: 'The model has no fair infinite path, so every property holds vacuously.' };
  if (verdict === (kind === 'holds' ? 'false' : 'true'))
    return { passed: false, reason: FAILURES[kind] + aside, trace };
  if (lost && !posed.isShownByPaths) return lost;
  if (verdict !== 'true' && verdict !== 'false') return undecided;
  const idle = posed.premises.find(({ place }) => report.properties[place].verdict !== 'false');
  if (!idle) return { passed: true, reason: PASSES[kind] };
  if (report.properties[idle.place].verdict !== 'true') return undecided;
  return { passed: false, reason: `It holds only vacuously: ${idle.text} never happens where it matters.` };
}

/** One outcome for each requirement. It throws a `Refusal` that fails them all. */
export function markModel(task: ModelTask, given: ModelFile, source: string, budget: Budget): Outcome[] {
  const deadline = Date.now() + 1000 * budget.seconds;
  const options = { ...optionsOf({ name: given.name, source }, budget), isSubmission: true };
  const wanted = new Interface(task, given, options);
  const lost = findLostPaths(source, { ...options, timeoutSeconds: budget.seconds / 2 }, task.fairness);
  let posed: (Posed | string)[] = [];
  let aside = '';
  const report = checkVariant(
    source,
    { ...options, timeoutSeconds: (deadline - Date.now()) / 1000 },
    (loaded, read) => {
      const { model } = loaded;
      const properties = wanted.demandsOn(source, loaded, read);
      posed = task.requirements.map((requirement) => pose(requirement, read, properties));
      const justice = allowedFairness(model, task.fairness, read);
      if (model.justice.length + model.compassion.length > justice.length)
        aside = ' Only the exercise’s own fairness constraints count.';
      return { ...underFairness(model, justice), properties };
    },
  );
  for (const { verdict, text, trace } of report.properties.slice(0, wanted.variables.length)) {
    if (verdict === 'false') throw new Refusal(`${text} It takes another value.`, { trace });
    if (verdict !== 'true') throw new Refusal(`Not decided. ${firstError(report)}`, { undecided: true });
  }
  return task.requirements.map((requirement, i) => {
    const each = posed[i];
    if (typeof each === 'string') return { passed: false, reason: each };
    const outcome = judge(requirement, each, report, lost, aside);
    const hasAdvice = !outcome.passed && outcome !== lost && !outcome.undecided && requirement.advice;
    return hasAdvice ? { ...outcome, reason: `${outcome.reason} ${requirement.advice}` } : outcome;
  });
}
