// What is being looked at, as links and drafts store it. Old moments must keep opening: only add optional fields.
import * as v from 'valibot';
import { VIEWS } from '../../services/files';
import { declaredFields, Index } from './moment-field';
import { type AppState, NO_SELECTION, type Selection, useApp } from './store';

/** A field that may be absent, and counts as absent if it is malformed. */
function lenient<Schema extends v.GenericSchema>(
  schema: Schema,
): v.GenericSchema<unknown, v.InferOutput<Schema> | undefined> {
  return v.fallback(v.optional(schema), undefined);
}

const Values = v.record(v.string(), v.string());

const MomentSchema = v.partial(
  v.object({
    subject: lenient(
      v.variant('kind', [
        v.object({ kind: v.literal('property'), index: Index }),
        v.object({ kind: v.literal('formula'), text: v.string() }),
        v.object({ kind: v.picklist(['reachability', 'deadlock']) }),
      ]),
    ),
    /** Its place in the formula, in pre-order. */
    subformula: lenient(Index),
    iteration: lenient(Index),
    inner: lenient(v.object({ constraint: Index, iteration: Index })),
    universe: lenient(v.picklist(['reachable', 'all'])),
    tab: lenient(v.string()),
    /** The visible views; absent for all. */
    views: lenient(v.array(v.string())),
    /** What the BDD view draws, and how. */
    set: lenient(v.union([v.picklist(['change', 'subformula', 'initial', 'reachable', 'fair', 'deadlocked']), Index])),
    setForm: lenient(v.picklist(['diagram', 'table'])),
    traceForm: lenient(v.picklist(['table', 'waveform'])),
    /** The subformulas whose evidence is open, from the outermost. */
    openings: lenient(v.array(v.object({ part: Index, at: Values, place: v.string() }))),
    lesson: lenient(v.object({ name: v.string(), text: v.optional(v.string()), step: Index })),
    /** The simulated path: each state, with the inputs and the process that led to it. */
    path: lenient(v.array(v.object({ state: Values, inputs: v.optional(Values), process: v.optional(v.string()) }))),
  }),
);

/** Survives JSON. Every field is optional, and `{}` is the page as it opens. The features add fields of their own. */
export type Moment = v.InferOutput<typeof MomentSchema> & { readonly [feature: string]: unknown };

function storedSubject({ subject, tried }: Selection): Moment['subject'] {
  if (subject === null) return undefined;
  if (subject === 'tried') return { kind: 'formula', text: tried };
  return typeof subject === 'number' ? { kind: 'property', index: subject } : { kind: subject };
}

function chosenSubject(subject: Moment['subject']): Partial<Selection> {
  if (!subject) return {};
  if (subject.kind === 'formula') return { subject: 'tried', tried: subject.text };
  return { subject: subject.kind === 'property' ? subject.index : subject.kind };
}

/** Leaves out whatever is as the page opens. */
export function captureMoment(): Moment {
  const { selection, tab, views, path, shownSet, setForm, traceForm, openings, fields } = useApp.getState();
  const shown = [...declaredFields].filter(([, { ownTab = tab }]) => ownTab === tab);
  const moment: Moment = {
    ...Object.fromEntries(shown.map(([name]) => [name, fields[name]])),
    subject: storedSubject(selection),
    subformula: selection.part ?? undefined,
    iteration: selection.iteration ?? undefined,
    inner: selection.inner ?? undefined,
    universe: selection.universe === 'all' ? 'all' : undefined,
    tab: tab === 'explain' ? undefined : tab,
    views: views.length === VIEWS.length ? undefined : [...views],
    set: shownSet === 'selected' ? undefined : shownSet,
    setForm: setForm === 'diagram' ? undefined : setForm,
    traceForm: traceForm === 'table' ? undefined : traceForm,
    openings: openings.length > 0 ? [...openings] : undefined,
    lesson: useApp.getState().lesson,
    path: path.length > 0 ? [...path] : undefined,
  };
  return Object.fromEntries(Object.entries(moment).filter(([, value]) => value !== undefined));
}

/** The fields that came with the document, and that no loaded feature has claimed: perhaps a later release's. */
export function unclaimedFields(): Moment {
  return Object.fromEntries(Object.entries(useApp.getState().fields).filter(([name]) => !declaredFields.has(name)));
}

function fieldsAfter(stored: unknown): AppState['fields'] {
  const lasting = Object.entries(useApp.getState().fields).filter(([name]) => declaredFields.get(name)?.ownTab);
  const given = Object.entries(typeof stored === 'object' ? { ...stored } : {});
  return Object.fromEntries([...lasting, ...given.filter(([name]) => !Object.hasOwn(MomentSchema.entries, name))]);
}

/** Takes anything, and ignores what is malformed. Call it after opening the model; the check need not have ended. */
export function restoreMoment(stored: unknown): void {
  const moment: Moment = v.parse(v.fallback(MomentSchema, {}), stored);
  useApp.setState({
    selection: {
      ...NO_SELECTION,
      ...chosenSubject(moment.subject),
      part: moment.subformula ?? null,
      iteration: moment.iteration ?? null,
      inner: moment.inner ?? null,
      universe: moment.universe ?? 'reachable',
    },
    tab: moment.tab ?? 'explain',
    views: VIEWS.filter((view) => moment.views?.includes(view) ?? true),
    shownSet: moment.set ?? 'selected',
    setForm: moment.setForm ?? 'diagram',
    traceForm: moment.traceForm ?? 'table',
    openings: moment.openings ?? [],
    fields: fieldsAfter(stored),
    playing: false,
    lesson: moment.lesson,
    path: moment.path ?? [],
  });
}
