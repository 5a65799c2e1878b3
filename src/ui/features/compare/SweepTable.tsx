import { Download, Hourglass, LoaderCircle, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { SweepPoint } from '../../../services/sweep';
import { fittedExponent, SWEEP_MEASURES, sweepAsCsv } from '../../../services/sweep';
import { commandHint, useViewCommands } from '../../state/command-registry';
import { formatCount, plural } from '../../widgets/format';
import { Pane } from '../../widgets/Pane';
import { saveFile } from '../../widgets/saving/save-file';
import type { Experiment } from './comparison';
import { Marker } from './Marker';
import { formatExponent, formatMeasure, MEASURES } from './measures';

function saveCsv({ sweep, points }: Experiment): void {
  saveFile('-comparison.csv', `\uFEFF${sweepAsCsv(sweep.parameter ?? 'run', points)}`);
}

function Outcome({ point: { status, summary } }: { readonly point: SweepPoint }): ReactElement {
  if (status === 'ok') return <>{summary || 'no properties'}</>;
  if (status === 'limit')
    return (
      <span className="badge" data-tone="caution" title={summary}>
        <Hourglass /> past its budget
      </span>
    );
  return (
    <span className="sweep-error">
      <TriangleAlert /> {summary}
    </span>
  );
}

function PaperFigure({ text }: { readonly text?: string }): ReactElement | undefined {
  return text === undefined ? undefined : <small className="published muted">paper: {text}</small>;
}

function Progress({ experiment: { status, points, sweep } }: { readonly experiment: Experiment }): ReactElement {
  const lastValues = new Map(
    points.filter((point) => point.status === 'limit').map((point) => [point.series, point.value]),
  );
  const due = sweep.series.flatMap(({ name }) =>
    sweep.values.filter((value) => value <= (lastValues.get(name) ?? value)),
  );
  return (
    <span role="status" className="sweep-progress" data-status={status}>
      {status === 'running' && <LoaderCircle className="spinner" />}
      {status === 'done' ? plural(points.length, 'run') : `${points.length} of ${plural(due.length, 'run')}`}
      {status === 'stopped' && ', stopped'}
    </span>
  );
}

export function SweepTable({
  experiment,
  stale,
}: {
  readonly experiment: Experiment;
  readonly stale: boolean;
}): ReactElement {
  const { sweep, points, failure, published } = experiment;
  const { parameter, options } = sweep;
  const save = { id: 'compare.csv', title: 'Save the runs as CSV', keys: ['Shift+T'], run: () => saveCsv(experiment) };
  useViewCommands([save]);
  const tools = (
    <button type="button" className="button quiet" title={commandHint(save)} onClick={save.run}>
      <Download /> CSV
    </button>
  );
  return (
    <Pane view="sweep-table" title="Runs" detail={<Progress experiment={experiment} />} tools={tools} stale={stale}>
      {failure && (
        <div className="notice" data-tone="bad" role="alert">
          <p>The sweep ended early: {failure}</p>
        </div>
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls by keyboard */}
      <section className="sweep-scroller" aria-label="Table of runs" tabIndex={0}>
        <table className="sweep-table perishable">
          <thead>
            <tr>
              <th scope="col">Series</th>
              {parameter && <th scope="col">{parameter}</th>}
              {SWEEP_MEASURES.map((measure) => (
                <th key={measure} scope="col">
                  {MEASURES[measure]}
                </th>
              ))}
              {options.reach && <th scope="col">States</th>}
              <th scope="col">Verdicts</th>
            </tr>
          </thead>
          {sweep.series.map(({ name }, index) => {
            const own = points.filter(({ series }) => series === name);
            const isFitted = own.filter(({ status }) => status === 'ok').length > 1;
            return (
              <tbody key={name}>
                {own.map((point, row) => (
                  <tr key={point.value} data-status={point.status}>
                    {row === 0 && (
                      <th scope="rowgroup" rowSpan={own.length + Number(isFitted)}>
                        <Marker series={index} /> {name}
                      </th>
                    )}
                    {parameter && <td>{point.value}</td>}
                    {SWEEP_MEASURES.map((measure) => (
                      <td key={measure}>
                        {formatMeasure(point, measure)}
                        <PaperFigure text={published?.[name]?.[measure]?.[point.value]} />
                      </td>
                    ))}
                    {options.reach && (
                      <td title={point.reachable}>{point.reachable ? formatCount(point.reachable) : '–'}</td>
                    )}
                    <td>
                      <Outcome point={point} />
                    </td>
                  </tr>
                ))}
                {isFitted && (
                  <tr className="sweep-fit">
                    <td>exponent</td>
                    {SWEEP_MEASURES.map((measure) => (
                      <td key={measure}>
                        {formatExponent(fittedExponent(own, measure))}
                        <PaperFigure text={published?.[name]?.[measure]?.exponent} />
                      </td>
                    ))}
                    <td colSpan={options.reach ? 2 : 1} />
                  </tr>
                )}
              </tbody>
            );
          })}
        </table>
      </section>
    </Pane>
  );
}
