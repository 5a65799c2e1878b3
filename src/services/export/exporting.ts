// What all exports of a model share.

import type { ReadOptions } from '../../languages/reader';
import type { Model } from '../../model/model';
import type { PropertyKind } from '../check';
import type { Diagnostic, Location, Status } from '../load';
import { Loader } from '../load';

export interface OmittedProperty extends Location {
  readonly kind: PropertyKind;
  readonly instance: string;
  readonly name?: string;
  readonly text: string;
  /** A sentence on why the format cannot express it. */
  readonly reason: string;
}

export interface Export {
  readonly status: Status;
  readonly diagnostics: readonly Diagnostic[];
  readonly omitted: readonly OmittedProperty[];
}

const SECONDS_FOR_ERRORS_OF_MEANING = 60;

/**
 * Loads a model and lets `write` write it. That gives its output, and by index the properties that it left out, with the
 * reasons. It never throws.
 */
export function exportWith<Output extends object>(
  source: string,
  options: ReadOptions,
  write: (model: Model) => { readonly output: Output; readonly omitted: ReadonlyMap<number, string> },
): Export & Partial<Output> {
  const loader = new Loader(source, { ...options, timeoutSeconds: SECONDS_FOR_ERRORS_OF_MEANING });
  const { limits, problems, sources } = loader;
  const refusal = (status: Status): Export & Partial<Output> => ({
    ...({} as Partial<Output>),
    status,
    diagnostics: loader.diagnostics,
    omitted: [],
  });
  try {
    // In a constraint, a value out of range would be no error, but a step that is silently missing.
    const model = limits.enforce(() => loader.load())?.model;
    if (!model) return refusal('error');
    const written = write(model);
    const omitted = [...written.omitted].map(([index, reason]) => {
      const { kind, instance, name, text, span } = model.properties[index];
      problems.warn('not-exported', `This property is left out. ${reason}`, span);
      return { kind, instance, ...(name && { name }), text, reason, ...sources.locate(span) };
    });
    return { status: 'ok', diagnostics: loader.diagnostics, ...written.output, omitted };
  } catch (error) {
    return refusal(loader.fail(error));
  }
}
