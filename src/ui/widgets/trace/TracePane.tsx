import type { Story } from '../../../services/debug';
import { RADICES } from '../../../services/export';
import { isNetlist } from '../../../services/files';
import { debuggerField, excerptOf, useShownStep } from '../../state/debugging';
import { arrangeRows } from './arrange-rows';
import './trace.css';
import { AudioWaveform } from 'lucide-react';
import { type ReactElement, type ReactNode, useLayoutEffect, useMemo } from 'react';
import type { Trace } from '../../../services/check';
import { commandHint, useViewCommands } from '../../state/command-registry';
import { languageOf, useApp } from '../../state/store';
import { IconButton, NumberField, Switch } from '../controls';
import { formatNumber } from '../format';
import { Message, ResultPane } from '../Pane';
import { SaveMenu } from '../saving/SaveMenu';
import { circuitFormats } from './circuit-formats';
import { traceField } from './field';
import { asNumbers, everChanges, isWord, joinBits, type Row, traceRows } from './rows';
import { describeLoop, TracePicture, traceLines } from './TracePicture';
import { STRETCH, TraceTable } from './TraceTable';

/** Smaller traces need no tools to find one's way in. */
const MANY_ROWS = 8;
const MANY_STEPS = 16;

interface TracePaneProps {
  readonly title: string;
  readonly detail?: ReactNode;
  readonly tools?: ReactNode;
  readonly trace: Trace;
  /** Rows beside those of the variables. */
  readonly more?: readonly Row[];
  /** Which values matter. */
  readonly story?: Story;
  readonly step: number;
  readonly onStep: (step: number) => void;
  readonly onOpen?: (part: number, step: number) => void;
  /** Stands above the table. */
  readonly children?: ReactNode;
}

/** A path as a table or a waveform. */
export function TracePane({
  title,
  detail,
  tools: own,
  trace,
  more,
  story,
  children,
  ...table
}: TracePaneProps): ReactElement {
  const { step, onStep } = table;
  const { filter = '', changing: changingOnly = false, opened, radix = 'decimal' } = traceField.use();
  const setChangingOnly = (on: boolean): void => traceField.set({ changing: on || undefined });
  const waveform = useApp((state) => state.traceForm === 'waveform');
  const results = useApp((state) => state.results);
  const steps = trace.states.length;
  const isCircuit = results !== null && isNetlist(languageOf(results.draft));
  const given = useMemo(() => (isCircuit ? joinBits(traceRows(trace)) : traceRows(trace)), [trace, isCircuit]);
  const variables = useMemo(() => given.map((row) => asNumbers(row, radix)), [given, radix]);
  const hasWords = given.some(isWord);
  const nextRadix = {
    id: 'trace.radix',
    title: 'Show words in decimal, hexadecimal or binary',
    keys: ['Shift+W'],
    when: () => hasWords,
    run: () => traceField.set({ radix: RADICES[RADICES.indexOf(radix) + 1] }),
  };
  const many = variables.length > MANY_ROWS;
  const rows = useMemo(() => {
    const wanted = filter.trim().toLowerCase();
    const all = [...variables, ...(more ?? [])];
    return many
      ? all.filter((row) => row.name.toLowerCase().includes(wanted) && (!changingOnly || everChanges(row, steps)))
      : all;
  }, [variables, more, many, filter, changingOnly, steps]);

  const arranged = useMemo(
    () => arrangeRows(rows, steps, story, opened ?? [], many && filter.trim() === ''),
    [rows, steps, story, opened, many, filter],
  );
  const toggle = (group: string): void =>
    traceField.set({
      opened: opened?.includes(group) ? opened.filter((other) => other !== group) : [...(opened ?? []), group],
    });
  const { cell } = debuggerField.use();
  const explain = (name: string, at: number): void => debuggerField.set({ cell: { name, step: at } });
  useLayoutEffect(() => {
    useShownStep.setState({ excerpt: excerptOf(trace, step), step }, true);
  }, [trace, step]);
  useLayoutEffect(() => () => useShownStep.setState(null, true), []);

  function explainNext(): void {
    const names = arrangeRows(rows, steps, story, [], false)
      .filter(({ role, valueAt }) => (role === 'state' || role === 'input') && valueAt(step) !== undefined)
      .map(({ name }) => name);
    if (names.length > 0) explain(names[(cell?.step === step ? names.indexOf(cell.name) + 1 : 0) % names.length], step);
  }

  const form = {
    id: 'trace.form',
    title: 'Show the trace as a table or as a waveform',
    keys: ['W'],
    run: () => useApp.setState({ traceForm: waveform ? 'table' : 'waveform' }),
  };
  useViewCommands([
    { id: 'trace.first', title: 'First step', keys: ['Home', '{'], run: () => onStep(0) },
    { id: 'trace.back', title: 'Previous step', keys: ['ArrowLeft', '['], run: () => onStep(Math.max(0, step - 1)) },
    {
      id: 'trace.forward',
      title: 'Next step',
      keys: ['ArrowRight', ']'],
      run: () => onStep(step + 1 < steps ? step + 1 : (trace.loopStart ?? step)),
    },
    { id: 'trace.last', title: 'Last step', keys: ['End', '}'], run: () => onStep(steps - 1) },
    form,
    nextRadix,
    { id: 'trace.value', title: 'Why this value? Again for the next variable', keys: ['Y'], run: explainNext },
    {
      id: 'trace.changing',
      title: 'Show or hide the variables that never change',
      keys: ['H'],
      when: () => many,
      run: () => setChangingOnly(!changingOnly),
    },
  ]);

  const tools = (
    <>
      {steps > MANY_STEPS && (
        <>
          <small className="muted">Go to</small>
          <NumberField label="Go to step" value={step} max={steps - 1} onChange={onStep} />
        </>
      )}
      {many && (
        <>
          <input
            className="field trace-filter"
            type="search"
            placeholder="Filter variables"
            aria-label="Filter variables"
            value={filter}
            onChange={(event) => traceField.set({ filter: event.target.value || undefined })}
          />
          <Switch on={changingOnly} hint="Hide the variables that never change (H)" onChange={setChangingOnly}>
            Changing
          </Switch>
        </>
      )}
      {hasWords && (
        <button type="button" className="chip" title={commandHint(nextRadix)} onClick={nextRadix.run}>
          {radix}
        </button>
      )}
      {own}
      <IconButton
        label="Waveform"
        title={commandHint(form)}
        icon={AudioWaveform}
        aria-pressed={waveform}
        onClick={form.run}
      />
      <SaveMenu
        name="trace"
        shortcut="Shift+T"
        picture={() => <TracePicture trace={trace} rows={rows} waveform={waveform} />}
        rows={() => traceLines(trace, rows)}
        more={circuitFormats(trace, results)}
      />
    </>
  );
  return (
    <ResultPane view="trace" title={title} detail={detail} tools={tools}>
      {children}
      {rows.length > 0 ? (
        <TraceTable
          {...table}
          trace={trace}
          rows={arranged}
          waveform={waveform}
          cell={cell}
          onCell={explain}
          onToggle={toggle}
        />
      ) : (
        <Message>No variable to show.</Message>
      )}
      <footer className="pane-footer trace-footer">
        <span>
          {describeLoop(trace)}
          {steps > STRETCH && ` ${formatNumber(STRETCH)} steps are shown at a time.`}
        </span>
        <span className="trace-key">
          {!waveform && (
            <span>
              <b className="change-key">bold</b> a change
            </span>
          )}
          {story && (
            <span>
              <i data-cause="direct" /> a cause
            </span>
          )}
          {story && (
            <span>
              <i data-cause="indirect" /> leads to one
            </span>
          )}
          {trace.loopStart === null && <span>Click a value to ask why.</span>}
        </span>
      </footer>
    </ResultPane>
  );
}
