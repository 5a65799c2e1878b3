import { useMemo } from 'react';
import type { PropertyResult, Trace } from '../../../services/check';
import type { FailureRequest, Story } from '../../../services/debug';
import type { Evidence, EvidencePart, EvidencePath, FormulaPart, FormulaSource } from '../../../services/explain';
import { useQuery } from '../../state/asking';
import { useDebug } from '../../state/debugging';
import type { Subject } from '../../state/explained';
import { shownSubject, sourceOf } from '../../state/selection';
import { type Opening, useApp } from '../../state/store';
import { traceField } from '../../widgets/trace/field';
import { evidenceRows, type Row } from '../../widgets/trace/rows';

/** Until its story has come, a short trace opens where there is more to ask, and a longer one at its start. */
const SHORT_TRACE = 12;
const LONGEST_DEBUGGED = 20_000;
const NO_PARTS: readonly FormulaPart[] = [];

export interface ShownEvidence {
  readonly subject: Subject | null;
  readonly source?: FormulaSource;
  readonly property?: PropertyResult;
  readonly parts: readonly FormulaPart[];
  readonly openings: readonly Opening[];
  /** The id of the subformula that it is about. */
  readonly root: number;
  /** Absent while the engine cannot be asked; the check's own trace may still be there. */
  readonly evidence?: Evidence;
  /** The part of it that is on show, if it has several, and else itself. */
  readonly path?: EvidencePath;
  readonly trace?: Trace;
  readonly rows?: readonly Row[];
  /** What the debugger is asked about, with what tells it from another request. */
  readonly debugged?: { readonly request: FailureRequest; readonly identity: unknown };
  readonly story?: Story;
  readonly failure?: string;
  readonly waiting: boolean;
  readonly step: number;
  readonly setStep: (step: number) => void;
}

/** The evidence for the selection, as far down as it has been opened, and the step that is chosen in it. */
export function useEvidence(): ShownEvidence {
  const subject = useApp(shownSubject);
  const selection = useApp((state) => state.selection);
  const results = useApp((state) => state.results);
  const openings = useApp((state) => state.openings);
  const parts =
    useApp(({ explained }) => (explained?.subject === subject ? explained.formula?.parts : undefined)) ?? NO_PARTS;
  const source = sourceOf(subject, selection);
  const property = typeof subject === 'number' ? results?.properties[subject] : undefined;
  const opening = openings.at(-1);
  const root = opening?.part ?? 0;

  const isDecided =
    !property ||
    ((property.verdict === 'true' || property.verdict === 'false') &&
      !property.vacuous &&
      property.value === undefined);
  const canAsk = source && (opening || (isDecided && results?.status !== 'running'));
  const request = canAsk ? { of: { source, id: root }, at: opening?.at } : null;
  const asked = useQuery('evidence', request);
  const isAnswered = JSON.stringify(asked.request) === JSON.stringify(request);
  const evidence = isAnswered && asked.answer?.trace.states.length ? asked.answer : undefined;

  const chosen = traceField.use();
  const part = evidence?.parts?.[chosen.part ?? -1] ?? evidence?.parts?.find(({ kind }) => kind !== 'state');
  const path = part ?? evidence;

  const showsDeadlock = subject === 'deadlock' || property?.vacuous;
  const trace = path?.trace ?? (opening ? undefined : showsDeadlock ? results?.deadlockTrace : property?.trace);
  const rows = useMemo(() => path && evidenceRows(path, parts, root), [path, parts, root]);

  // A hazard has a trace of the check's alone.
  const shown = path ?? (property?.kind === 'hazard' && trace ? { trace, values: [] } : undefined);
  // While it waits, the evidence is that of the check before.
  const debugged =
    source && shown && !asked.waiting && shown.trace.states.length <= LONGEST_DEBUGGED
      ? {
          request: { of: { source, id: root }, trace: shown.trace, values: shown.values },
          identity: [request, evidence?.parts?.indexOf(path as EvidencePart)],
        }
      : undefined;
  const story = useDebug('story', debugged?.request ?? null, debugged?.identity).answer;

  const last = (trace?.states.length ?? 1) - 1;
  const canOpen = !source || rows?.some(({ opens }) => opens !== undefined && opens !== root);
  const picked = chosen.step === undefined ? undefined : Math.min(last, chosen.step);
  return {
    subject,
    source,
    property,
    parts,
    openings,
    root,
    evidence,
    path,
    trace,
    rows,
    debugged,
    story,
    failure: isAnswered ? asked.failure : undefined,
    waiting: asked.waiting,
    step:
      picked ??
      story?.step ??
      (showsDeadlock && !opening ? last : last < SHORT_TRACE && canOpen ? (trace?.loopStart ?? last) : 0),
    setStep: (step) => traceField.set({ step }),
  };
}
