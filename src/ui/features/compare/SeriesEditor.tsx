import { ChevronDown, Trash2 } from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactElement } from 'react';
import type { ParameterSummary } from '../../../services/check';
import { shorten } from '../../../services/explain';
import { Popup } from '../../widgets/controls';
import { plural } from '../../widgets/format';
import { SETTINGS } from '../methods';
import { Marker } from './Marker';
import { isInteger, METHOD_FIELDS, type MethodField, type Series } from './plan';

type Choice = readonly [value: string | number | boolean | undefined, text: string];

const JOIN_SIZES = [100, 1000, 10_000];

/** Those of the methods panel, whose first is the default. */
function choicesOf(field: MethodField): Choice[] {
  const named = Object.entries(SETTINGS[field].choices).map(
    ([value, [text]], index): Choice => [index === 0 ? undefined : value !== 'off' && value, text],
  );
  if (field !== 'join') return named;
  return [...named, [0, 'never'], ...JOIN_SIZES.map((nodes): Choice => [nodes, `up to ${plural(nodes, 'node')}`])];
}

interface ChooserProps {
  readonly label: string;
  readonly choices: readonly Choice[];
  readonly value: unknown;
  readonly onChange: (value: Choice[0]) => void;
}

function Chooser({ label, choices, value, onChange }: ChooserProps): ReactElement {
  return (
    <label>
      <span>{label}</span>
      <select
        className="field"
        value={Math.max(
          0,
          choices.findIndex(([each]) => each === value),
        )}
        onChange={({ target }) => onChange(choices[Number(target.value)][0])}
      >
        {choices.map(([, text], index) => (
          <option key={text} value={index}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

interface SeriesEditorProps {
  readonly index: number;
  readonly series: Series;
  /** As the results will name it. */
  readonly name: string;
  /** Those that a series may set for itself. */
  readonly parameters: readonly ParameterSummary[];
  readonly onChange: (series: Series) => void;
  readonly onRemove?: () => void;
}

export function SeriesEditor({ index, series, name, parameters, onChange, onRemove }: SeriesEditorProps): ReactElement {
  const { options } = series;
  const set = (field: string, value: unknown): void => onChange({ ...series, options: { ...options, [field]: value } });
  const own = new Map(Object.entries(options.parameters ?? {}));
  function setParameter(parameter: string, value: Choice[0]): void {
    const changed = new Map(own).set(parameter, String(value));
    if (value === undefined || value === '') changed.delete(parameter);
    set('parameters', Object.fromEntries(changed));
  }
  return (
    <Popover.Root>
      <Popover.Trigger className="button series-button" aria-label={`Series ${index + 1}: ${name}`} title={name}>
        <Marker series={index} /> {shorten(name, 28)} <ChevronDown />
      </Popover.Trigger>
      <Popup label={`Methods of series ${index + 1}`}>
        <div className="series-form">
          <label>
            <span>Name</span>
            <input
              className="field"
              value={series.name}
              placeholder={name}
              onChange={({ target }) => onChange({ ...series, name: target.value })}
            />
          </label>
          {METHOD_FIELDS.map((field) => (
            <Chooser
              key={field}
              label={SETTINGS[field].title}
              choices={choicesOf(field)}
              value={options[field]}
              onChange={(value) => set(field, value)}
            />
          ))}
          {parameters.length > 0 && <p className="muted">Parameters, for this series alone</p>}
          {parameters.map((parameter) =>
            isInteger(parameter) ? (
              <label key={parameter.name}>
                <span>{parameter.name}</span>
                <input
                  className="field"
                  type="number"
                  {...parameter.domain}
                  placeholder={`as in the model: ${parameter.value}`}
                  value={own.get(parameter.name) ?? ''}
                  onChange={({ target }) => setParameter(parameter.name, target.value)}
                />
              </label>
            ) : (
              <Chooser
                key={parameter.name}
                label={parameter.name}
                choices={[
                  [undefined, `as in the model: ${parameter.value}`],
                  ...(parameter.domain as string[]).map((value): Choice => [value, value]),
                ]}
                value={own.get(parameter.name)}
                onChange={(value) => setParameter(parameter.name, value)}
              />
            ),
          )}
        </div>
        {onRemove && (
          <Popover.Close className="button" onClick={onRemove}>
            <Trash2 /> Remove this series
          </Popover.Close>
        )}
      </Popup>
    </Popover.Root>
  );
}
