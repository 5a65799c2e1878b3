import { BddManager } from '../bdd';
import { Meter } from '../checking/meter';
import { ProblemList } from '../languages/problem-list';
import type { ReadOptions } from '../languages/reader';
import { writeSmv } from '../languages/smv/write';
import { errorsOfMeaning } from '../symbolic/meaning';
import { encodingOf } from '../symbolic/order';
import { describeFailure } from './failure';
import { readWithOptions } from './read';
import type { Diagnostic, Location, PropertyKind, Report } from './report';
import { SourceMap } from './source-map';

export interface OmittedProperty extends Location {
  readonly kind: PropertyKind;
  readonly instance: string;
  readonly name?: string;
  readonly text: string;
  /** A sentence on why SMV cannot express it. */
  readonly reason: string;
}

export interface SmvExport {
  readonly status: Report['status'];
  readonly diagnostics: readonly Diagnostic[];
  /** Present if the status is `ok`. */
  readonly text?: string;
  readonly omitted: readonly OmittedProperty[];
}

const SECONDS_FOR_ERRORS_OF_MEANING = 60;

/** A model of any language as plain SMV. It never throws. */
export function exportSmv(source: string, options: ReadOptions = {}): SmvExport {
  const sources = new SourceMap(source);
  const problems = new ProblemList();
  const refusal = (status: Report['status']): SmvExport => ({
    status,
    diagnostics: sources.diagnostics(problems.all),
    omitted: [],
  });
  try {
    const model = readWithOptions(source, options, sources, problems)?.model;
    if (!model) return refusal('error');
    // In a TRANS, a value out of range would be no error, but a step that is silently missing.
    const bdd = new BddManager({ reorder: true });
    new Meter(bdd).allow(SECONDS_FOR_ERRORS_OF_MEANING);
    for (const problem of errorsOfMeaning(encodingOf(bdd, model), model)) problems.add(problem);
    if (problems.hasErrors) return refusal('error');
    const written = writeSmv(model);
    const omitted = [...written.omitted].map(([index, reason]) => {
      const { kind, instance, name, text, span } = model.properties[index];
      problems.warn('not-exported', `This property is left out. ${reason}`, span);
      return { kind, instance, ...(name && { name }), text, reason, ...sources.locate(span) };
    });
    return { status: 'ok', diagnostics: sources.diagnostics(problems.all), text: written.text, omitted };
  } catch (error) {
    const problem = describeFailure(error);
    problems.add(problem);
    return refusal(problem.code === 'internal' ? 'internal' : 'limit');
  }
}
