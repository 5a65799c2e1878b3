import { ChevronDown, Play, Plus, Square, Terminal } from 'lucide-react';
import { DropdownMenu, Popover } from 'radix-ui';
import type { ReactElement } from 'react';
import type { ParameterSummary } from '../../../services/check';
import { commandHint, useViewCommands } from '../../state/command-registry';
import { useApp } from '../../state/store';
import { IconButton, Popup, Switch } from '../../widgets/controls';
import { Pane, Waiting } from '../../widgets/Pane';
import { readingOf, runPreset, runSweep, stopSweep, useExperiment } from './comparison';
import { compareField } from './field';
import { commandOf, defaultPlan, isInteger, MOST_SERIES, namesOf, type Plan, suggestedValues, sweepOf } from './plan';
import { PRESETS } from './presets';
import { SeriesEditor } from './SeriesEditor';

function PresetMenu(): ReactElement {
  useViewCommands(
    PRESETS.map((preset) => ({
      id: `compare.${preset.id}`,
      title: `Compare: ${preset.title}`,
      run: () => runPreset(preset),
    })),
  );
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="button quiet">
        Presets <ChevronDown />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="popup menu" align="end" sideOffset={4} collisionPadding={8}>
          {PRESETS.map((preset) => (
            <DropdownMenu.Item key={preset.id} className="menu-item" onSelect={() => runPreset(preset)}>
              <strong>{preset.title}</strong>
              <span className="muted">{preset.lesson}</span>
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface FieldsProps {
  readonly plan: Plan;
  readonly parameters: readonly ParameterSummary[];
}

function Fields({ plan, parameters }: FieldsProps): ReactElement {
  const change = (fields: Partial<Plan>): void => compareField.set({ plan: { ...plan, ...fields } });
  const integers = parameters.filter(isInteger);
  const varied = integers.find(({ name }) => name === plan.parameter);
  const names = namesOf(plan.series);
  const isFull = plan.series.length >= MOST_SERIES;
  const add = {
    id: 'compare.add',
    title: 'Add a series',
    keys: ['A'],
    when: () => !isFull,
    run: () => change({ series: [...plan.series, { name: '', options: plan.series.at(-1)?.options ?? {} }] }),
  };
  useViewCommands([add]);

  function vary(name: string): void {
    const chosen = integers.find((parameter) => parameter.name === name);
    change({ parameter: chosen?.name, values: chosen ? suggestedValues(chosen) : '' });
  }

  return (
    <>
      <div className="plan-row">
        {integers.length > 0 && (
          <label>
            Vary
            <select className="field" value={varied?.name ?? ''} onChange={({ target }) => vary(target.value)}>
              {integers.map(({ name }) => (
                <option key={name}>{name}</option>
              ))}
              <option value="">nothing</option>
            </select>
          </label>
        )}
        {varied && (
          <label className="plan-values">
            over
            <input
              className="field"
              aria-label="over the values"
              placeholder="1..4, 8, 16"
              value={plan.values}
              onChange={({ target }) => change({ values: target.value })}
            />
          </label>
        )}
        <label>
          Budget
          <input
            className="field plan-budget"
            inputMode="decimal"
            value={plan.seconds}
            onChange={({ target }) => change({ seconds: target.value })}
          />
          s a run
        </label>
        <Switch
          on={plan.reach}
          hint="Also find the reachable states, in each run"
          onChange={(reach) => change({ reach })}
        >
          Count states
        </Switch>
      </div>
      <div className="plan-row plan-series">
        {[...plan.series.entries()].map(([index, series]) => (
          <SeriesEditor
            key={index}
            index={index}
            series={series}
            name={names[index]}
            parameters={parameters.filter((parameter) => parameter !== varied)}
            onChange={(changed) => change({ series: plan.series.with(index, changed) })}
            onRemove={plan.series.length > 1 ? () => change({ series: plan.series.toSpliced(index, 1) }) : undefined}
          />
        ))}
        <IconButton label={add.title} title={commandHint(add)} icon={Plus} disabled={isFull} onClick={add.run} />
      </div>
    </>
  );
}

/** What to compare, and the button that starts it. */
export function PlanPane(): ReactElement {
  const draft = useApp((state) => state.draft);
  const parameters = useApp((state) => state.results?.parameters);
  const plan = compareField.use().plan ?? defaultPlan(parameters ?? []);
  const isRunning = useExperiment((experiment) => experiment?.status === 'running');
  const reading = parameters && sweepOf(plan, parameters, readingOf(draft));
  const sweep = typeof reading === 'object' ? reading : undefined;
  const run = {
    id: 'compare.run',
    title: 'Run or stop the comparison',
    keys: ['R'],
    run: () => (isRunning ? stopSweep() : void (sweep && runSweep(draft.source, sweep))),
  };
  useViewCommands([run]);
  const tools = (
    <>
      <PresetMenu />
      {sweep && (
        <Popover.Root>
          <Popover.Trigger asChild>
            <IconButton label="The same on the command line" icon={Terminal} />
          </Popover.Trigger>
          <Popup label="The same on the command line">
            <code className="plan-command">{commandOf(sweep)}</code>
          </Popup>
        </Popover.Root>
      )}
      <button
        type="button"
        className={isRunning || !sweep ? 'button' : 'button primary'}
        title={commandHint(run)}
        disabled={!isRunning && !sweep}
        onClick={run.run}
      >
        {isRunning ? <Square /> : <Play />} {isRunning ? 'Stop' : 'Run'}
      </button>
    </>
  );
  return (
    <Pane view="sweep-plan" title="Compare methods" tools={tools}>
      {parameters ? <Fields plan={plan} parameters={parameters} /> : <Waiting what="what can be compared" />}
      {typeof reading === 'string' && (
        <p className="formula-problem" role="alert">
          {reading}
        </p>
      )}
    </Pane>
  );
}
