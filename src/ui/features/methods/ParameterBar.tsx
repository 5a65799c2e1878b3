import './parameters.css';
import { bisectCenter } from 'd3-array';
import { RotateCcw } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import type { FittedParameter } from '../../../services/language';
import { chooseParameters } from '../../state/choose-options';
import { useViewCommands } from '../../state/command-registry';
import { useApp } from '../../state/store';
import { sliderStops } from './stops';
import { useParameters } from './use-parameters';
import { WholeNumber } from './WholeNumber';

interface ControlProps {
  readonly parameter: FittedParameter;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

function Control({ parameter: { name, domain, fits }, value, onChange }: ControlProps): ReactElement {
  const shared = { id: `parameter-${name}`, 'aria-invalid': !fits };
  if ('min' in domain) {
    const stops = sliderStops(domain.min, domain.max);
    return (
      <>
        <input
          type="range"
          aria-label={`Slider for ${name}`}
          aria-valuetext={value}
          max={stops.length - 1}
          value={bisectCenter(stops, Number(value))}
          onChange={({ target }) => onChange(String(stops[target.valueAsNumber]))}
        />
        <WholeNumber
          {...shared}
          {...domain}
          title={`From ${domain.min} to ${domain.max}`}
          style={{ width: `${String(domain.max).length + 5}ch` }}
          value={value}
          onChange={(number) => onChange(String(number))}
        />
      </>
    );
  }
  if (domain.join() === 'FALSE,TRUE') {
    const toggle = (): void => onChange(value === 'TRUE' ? 'FALSE' : 'TRUE');
    return <input {...shared} type="checkbox" checked={value === 'TRUE'} onChange={toggle} />;
  }
  return (
    <select {...shared} className="field" value={value} onChange={({ target }) => onChange(target.value)}>
      {[...new Set([...domain, value])].map((choice) => (
        <option key={choice}>{choice}</option>
      ))}
    </select>
  );
}

/** A control for each `param` of the open model. */
export default function ParameterBar(): ReactElement | null {
  const { parameters, choose } = useParameters();
  const given = new Map(Object.entries(useApp((state) => state.draft.parameters) ?? {}));
  const bar = useRef<HTMLElement>(null);
  const reset = (): void => chooseParameters(Object.fromEntries([...given.keys()].map((name) => [name, undefined])));
  useViewCommands([
    {
      id: 'parameters',
      title: 'Go to the parameters',
      keys: ['Alt+V'],
      when: () => parameters.length > 0,
      run: () => setTimeout(() => bar.current?.querySelector<HTMLElement>('input, select')?.focus()),
    },
    { id: 'parameters.reset', title: 'Reset the parameters', when: () => given.size > 0, run: reset },
  ]);
  if (parameters.length + given.size === 0) return null;
  return (
    <section ref={bar} className="parameters" data-view="parameters" aria-label="Parameters">
      {parameters.map((parameter) => {
        const { name, value } = parameter;
        const chosen = given.get(name) ?? value;
        return (
          <div key={name} className="parameter" data-chosen={given.has(name)}>
            <label htmlFor={`parameter-${name}`}>{name}</label>
            <Control parameter={parameter} value={chosen} onChange={(next) => choose(name, next)} />
          </div>
        );
      })}
      <button
        type="button"
        className="button quiet"
        title="Back to the values in the text"
        disabled={given.size === 0}
        onClick={reset}
      >
        <RotateCcw /> Reset
      </button>
    </section>
  );
}
