import './methods.css';
import { RotateCcw } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { chooseOptions, useOptions } from '../../state/choose-options';
import { type Options, RANGES } from '../../state/options';
import { plural } from '../../widgets/format';
import { type Choice, SETTINGS } from './choices';
import { Strategy } from './Strategy';
import { WholeNumber } from './WholeNumber';

const FIRST_THRESHOLD = 1000;

interface FieldProps {
  readonly name: keyof Options;
  readonly title: string;
  readonly explanation: string;
  readonly children: ReactNode;
}

/** The attributes that tie a control to its `Field`. */
function tiedTo(name: keyof Options): { id: string; 'aria-describedby': string } {
  return { id: `method-${name}`, 'aria-describedby': `method-${name}-note` };
}

function Field({ name, title, explanation, children }: FieldProps): ReactElement {
  const { id, 'aria-describedby': note } = tiedTo(name);
  return (
    <div className="method" data-chosen={useOptions()[name] !== undefined}>
      <label htmlFor={id}>{title}</label>
      <span>{children}</span>
      <small id={note}>{explanation}</small>
    </div>
  );
}

interface ChooserProps {
  readonly name: keyof typeof SETTINGS;
  /** Choices that are not stored as their key: what each says, and what it stores. */
  readonly more?: Readonly<Record<string, readonly [Choice, unknown]>>;
  /** The key of the present choice, if it is among `more`. */
  readonly chosen?: string | false;
  readonly children?: ReactNode;
}

function Chooser({ name, more = {}, chosen, children }: ChooserProps): ReactElement {
  const { title, choices: named } = SETTINGS[name];
  const choices = new Map<string, Choice>(Object.entries(named));
  for (const [key, [choice]] of Object.entries(more)) choices.set(key, choice);
  const [standard] = choices.keys();
  const stored = useOptions()[name];
  const shown = chosen || (typeof stored === 'string' ? stored : standard);
  return (
    <Field name={name} title={title} explanation={choices.get(shown)?.[1] ?? ''}>
      <select
        className="field"
        {...tiedTo(name)}
        value={shown}
        onChange={({ target: { value } }) =>
          chooseOptions({ [name]: value === standard ? undefined : (more[value]?.[1] ?? value) })
        }
      >
        {[...choices].map(([key, [label]]) => (
          <option key={key} value={key}>
            {label}
          </option>
        ))}
      </select>
      {children}
    </Field>
  );
}

function Joining(): ReactElement {
  const { join } = useOptions();
  const isSize = typeof join === 'number' && join > 0;
  const more = {
    never: [['never', 'Keeps every constraint as a part of its own.'], 0],
    size: [['up to', 'Joins parts up to this many BDD nodes.'], FIRST_THRESHOLD],
  } as const;
  return (
    <Chooser name="join" more={more} chosen={isSize ? 'size' : join === 0 && 'never'}>
      {isSize && (
        <WholeNumber
          aria-label="Nodes in a joined part"
          {...RANGES.join}
          value={String(join)}
          onChange={(nodes) => chooseOptions({ join: nodes })}
        />
      )}
    </Chooser>
  );
}

function Limit(props: Omit<FieldProps, 'children'> & { name: keyof typeof RANGES; standard: string }): ReactElement {
  const { name, standard } = props;
  return (
    <Field {...props}>
      <WholeNumber
        {...tiedTo(name)}
        {...RANGES[name]}
        placeholder={standard}
        value={String(useOptions()[name] ?? '')}
        onChange={(limit) => chooseOptions({ [name]: limit })}
        onClear={() => chooseOptions({ [name]: undefined })}
      />
    </Field>
  );
}

export default function MethodsPanel(): ReactElement {
  const options = useOptions();
  const { order, partOrder, sifting } = options;
  const ownOrder = typeof order === 'object' && {
    own: [['your own', `Your list of ${plural(order.length, 'name')}; see the Relation tab.`], order] as const,
  };
  const chosen = Object.keys(options);
  return (
    <>
      <header className="methods-header">
        <h2>Methods</h2>
        <span className="muted">How the check is done. Saved and shared with the model.</span>
      </header>
      <div className="methods">
        <Chooser name="engine" />
        <Limit
          name="bound"
          title="Bound, steps"
          standard="auto: 20"
          explanation="How far bounded checking and k-induction look."
        />
        <Chooser name="method" />
        <Chooser name="search" />
        <Chooser name="relation" />
        <Joining />
        <Chooser name="schedule">
          {partOrder && (
            <button type="button" className="action" onClick={() => chooseOptions({ partOrder: undefined })}>
              Drop your order
            </button>
          )}
        </Chooser>
        <Chooser name="gates" />
        <Chooser name="order" more={ownOrder || {}} chosen={ownOrder && 'own'} />
        <Chooser
          name="sifting"
          more={{ off: [SETTINGS.sifting.choices.off, false] }}
          chosen={sifting === false && 'off'}
        />
        <Limit
          name="maxMemoryMegabytes"
          title="Memory, MB"
          standard="auto: 1024"
          explanation="The most that the BDDs may take. Not shared."
        />
        <Limit
          name="timeoutSeconds"
          title="Time, seconds"
          standard="auto: no limit"
          explanation="The check gives up after this long. Not shared."
        />
      </div>
      <footer className="methods-footer">
        <Strategy />
        <button
          type="button"
          className="button"
          aria-disabled={chosen.length === 0}
          onClick={() => chooseOptions(Object.fromEntries(chosen.map((name) => [name, undefined])))}
        >
          <RotateCcw /> All auto
        </button>
      </footer>
    </>
  );
}
