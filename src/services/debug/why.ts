// All that the debugger has to say of one property or of a deadlock, and of a model as a whole, in one call each.

import { DEFAULT_MEGABYTES } from '../../model/limits';
import { isLinear } from '../../model/model';
import type { CheckOptions, PropertyResult, Report, Trace } from '../check';
import type { Evidence } from '../explain';
import { describeFailure, type Location } from '../load';
import { WITH_SAT } from '../sat-steps';
import { Debugger } from './debugger';
import type { Conflict, FairnessOffer, Finding, Findings } from './queries';

export interface Cause extends Location {
  /** Absent for a line that the trace does not go through. */
  readonly step?: number;
  readonly text: string;
  readonly instance: string;
  readonly reason: string;
}

export interface Why extends Pick<Report, 'status' | 'diagnostics'> {
  readonly property?: Omit<PropertyResult, 'trace'>;
  readonly deadlock?: boolean;
  readonly story: readonly string[];
  readonly causes: readonly Cause[];
  readonly trace?: Trace;
  readonly fairness?: Omit<FairnessOffer, 'offset'>;
}

type Account = Omit<Why, 'status' | 'diagnostics'>;

const NOTHING: Account = { story: [], causes: [] };

/** Runs `work` on a loaded model. A limit or a crash becomes the status. */
function withDebugger<Result>(
  source: string,
  options: CheckOptions,
  nothing: Result,
  work: (session: Debugger) => Result,
): Result & Pick<Report, 'status' | 'diagnostics'> {
  const session = new Debugger(
    source,
    {
      ...options,
      timeoutSeconds: options.timeoutSeconds ?? Number.POSITIVE_INFINITY,
    },
    WITH_SAT,
  );
  session.load();
  const { status, diagnostics } = session.report();
  if (status !== 'ok') return { status, diagnostics, ...nothing };
  try {
    const result = work(session);
    return { status, diagnostics: session.report().diagnostics, ...result };
  } catch (error) {
    const { code, message } =
      error instanceof RangeError && error.cause === 'usage'
        ? { code: 'usage', message: error.message }
        : describeFailure(error, options.maxMemoryMegabytes ?? DEFAULT_MEGABYTES);
    const failure = { severity: 'error', code, message, line: 1, column: 1, endLine: 1, endColumn: 1 } as const;
    return {
      status: code === 'usage' ? 'error' : code === 'internal' ? code : 'limit',
      diagnostics: [...diagnostics, failure],
      ...nothing,
    };
  }
}

function ofConflict(conflict: Conflict | null, step?: number): Account {
  return conflict
    ? { story: [conflict.summary], causes: conflict.members.map((member) => ({ ...member, step })) }
    : NOTHING;
}

function ofDeadlock(session: Debugger): Account {
  const { verdict, trace } = session.decideOne('deadlock') ?? {};
  if (!trace) return { ...ofConflict(session.debug('conflict', {}), 0), deadlock: verdict === 'false' };
  const last = trace.states.length - 1;
  const { story, causes } = ofConflict(session.debug('conflict', { from: trace.states[last] }), last);
  return { deadlock: true, story: [`The model gets stuck at step ${last}.`, ...story], causes, trace };
}

function ofTruth(session: Debugger, index: number, { kind }: PropertyResult): Account {
  const conflict =
    session.debug('conflict', {}) ??
    (kind === 'invar' ? null : session.debug('unfairness', { isLinear: isLinear({ kind }) }));
  if (conflict) return ofConflict(conflict);
  if (session.report().properties[index].vacuous) return ofDeadlock(session);
  const findings = session.debug('lint', { isPatient: true, property: index }).diagnostics;
  const example = findings.some(({ severity }) => severity === 'warning')
    ? null
    : session.debug('example', { source: { property: index } });
  const story = [
    ...findings.map(({ message }) => message),
    ...(example ? [`The premise \`${example.premise}\` does occur, as at step ${example.step} of this run.`] : []),
  ];
  return { story, causes: [], trace: example?.trace };
}

function ofFailure(session: Debugger, index: number, { trace: own, kind, reason }: PropertyResult): Account {
  if (!own) return { story: [reason ?? ''], causes: [] };
  const of = { source: { property: index }, id: 0 };
  const { trace, values }: Pick<Evidence, 'trace' | 'values'> =
    kind === 'ctl' || kind === 'mu' ? session.query('evidence', { of }) : { trace: own, values: [] };
  const request = { of, trace, values };
  const { sentences, missing } = session.debug('story', request);
  const miss =
    missing && session.debug('nearestMiss', { of: { ...of, id: missing.id }, from: trace.states[missing.step] });
  const { offset: _offset, ...fairness } = session.debug('fairness', request) ?? { offset: undefined };
  return {
    story: [...sentences, ...(miss?.sentences ?? [])].map(({ text }) => text),
    causes: session
      .debug('suspects', { ...request, tryChanges: true })
      .map(({ repair, reason: role, ...suspect }) => ({ ...suspect, reason: repair ? `${role} ${repair}` : role })),
    trace,
    ...('text' in fairness && { fairness }),
  };
}

/** `subject` counts from 0. */
export function why(source: string, subject: number | 'deadlock', options: CheckOptions = {}): Why {
  return withDebugger(source, options, NOTHING, (session) => {
    if (subject === 'deadlock') return ofDeadlock(session);
    const { length } = session.report().properties;
    if (subject >= length)
      throw new RangeError(`There is no property ${subject + 1}: the model has ${length}.`, { cause: 'usage' });
    session.decideOne(subject);
    const result = session.report().properties[subject];
    const { trace: _trace, ...property } = result;
    const account =
      result.verdict === 'false'
        ? ofFailure
        : result.verdict === 'true' && result.value === undefined
          ? ofTruth
          : () => NOTHING;
    return { property, ...account(session, subject, result) };
  });
}

export interface Lint extends Pick<Report, 'status'> {
  readonly diagnostics: readonly Finding[];
  /** False if the budget ran out, so that there may be more to find. */
  readonly complete: boolean;
}

/** The reader's own warnings, and the debugger's findings. */
export function lint(source: string, options: CheckOptions & { readonly coverage?: boolean } = {}): Lint {
  const { status, diagnostics, found } = withDebugger(
    source,
    { ...options, traces: false },
    { found: [] as Findings[] },
    (session) => {
      while (session.advance());
      return {
        found: [
          session.debug('lint', { isPatient: true }),
          ...(options.coverage ? [session.debug('coverage', {})] : []),
        ],
      };
    },
  );
  // A branch that no valuation takes has been reported already.
  const isKnown = (finding: Finding): boolean =>
    diagnostics.some(
      ({ code, line, column, file }) =>
        code === 'dead-branch' && line === finding.line && column === finding.column && file === finding.file,
    );
  const findings = found.flatMap((each) => each.diagnostics).filter((finding) => !isKnown(finding));
  return {
    status,
    diagnostics: [...diagnostics, ...findings],
    complete: status === 'ok' && found.every(({ isComplete }) => isComplete),
  };
}
