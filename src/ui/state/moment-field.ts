// A feature's own share of the moment, which links, drafts and the history keep. docs/reference/formats.md lists the fields.
import * as v from 'valibot';
import { type AppState, useApp } from './store';

export const Index = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const Names = v.pipe(v.array(v.string()), v.readonly());

type Entries = Readonly<Record<string, v.GenericSchema>>;
type Settings<Of extends Entries> = { readonly [Name in keyof Of]?: v.InferOutput<Of[Name]> };

interface Reach {
  /** Set for a field that has nothing to do with the model: it stays when another opens, and is shared on this tab alone. */
  readonly ownTab?: string;
}

/** The fields whose features have been loaded. The others are carried along as they came. */
export const declaredFields = new Map<string, Reach>();

export interface MomentField<Value> {
  /** A hook. A setting that is absent or malformed is undefined. */
  use(): Value;
  get(): Value;
  /** Changes some settings. Undefined is a return to the default. */
  set(change: Value): void;
  /** Sets it anew, or with no value empties it. */
  replace(value?: Value): void;
  /** Empties these settings when the page changes so, unless the change is that a stored moment is restored. */
  lapseWhen(hasChanged: (state: AppState, previous: AppState) => boolean, ...names: (keyof Value)[]): void;
}

/** Declares the object that the moment has under `name`. Stored ones must keep opening: only add settings. */
export function momentField<Of extends Entries>(
  name: string,
  entries: Of,
  reach: Reach = {},
): MomentField<Settings<Of>> {
  declaredFields.set(name, reach);
  let last: { readonly stored: object; readonly value: Settings<Of> } = { stored: {}, value: {} };
  const storedIn = ({ fields }: AppState): object | undefined =>
    (typeof fields[name] === 'object' && fields[name]) || undefined;
  const none = {};
  function read(state: AppState): Settings<Of> {
    const stored = storedIn(state);
    if (!stored) return none;
    if (stored === last.stored) return last.value;
    const before: Record<string, unknown> = { ...last.stored };
    const valid = Object.entries(stored).flatMap(([key, value]) => {
      // A setting that has not changed keeps its identity, for the hooks that depend on it.
      if (Object.hasOwn(last.value, key) && before[key] === value) return [[key, last.value[key]]];
      const parsed = Object.hasOwn(entries, key) ? v.safeParse(entries[key], value) : undefined;
      return parsed?.success ? [[key, parsed.output]] : [];
    });
    last = { stored, value: Object.fromEntries(valid) };
    return last.value;
  }
  function replace(value: object = {}): void {
    const settings = Object.entries(value).filter(([, setting]) => setting !== undefined);
    useApp.setState(({ fields: { [name]: _old, ...others } }) => ({
      fields: settings.length > 0 ? { ...others, [name]: Object.fromEntries(settings) } : others,
    }));
  }
  const get = (): Settings<Of> => read(useApp.getState());
  const set = (change: object): void => replace({ ...storedIn(useApp.getState()), ...change });
  return {
    use: () => useApp(read),
    get,
    set,
    replace,
    lapseWhen(hasChanged, ...names): void {
      useApp.subscribe((state, previous) => {
        if (state.fields === previous.fields && names.some((key) => key in get()) && hasChanged(state, previous))
          set(Object.fromEntries(names.map((key) => [key, undefined])));
      });
    },
  };
}
