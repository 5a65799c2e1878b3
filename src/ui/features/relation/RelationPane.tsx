import { max } from 'd3-array';
import { type ReactElement, useEffect, useMemo } from 'react';
import type { RelationView } from '../../../services/explain';
import { useQuery } from '../../state/asking';
import { chooseOptions, useOptions } from '../../state/choose-options';
import { useViewCommands } from '../../state/command-registry';
import { validOptions } from '../../state/options';
import { isStale, useApp } from '../../state/store';
import { Switch } from '../../widgets/controls';
import { formatNumber, plural } from '../../widgets/format';
import { Message, ResultPane, Waiting } from '../../widgets/Pane';
import { SaveMenu } from '../../widgets/saving/SaveMenu';
import { TablePicture } from '../../widgets/saving/TablePicture';
import { Working } from '../../widgets/Working';
import { relationField } from './field';
import { Legend, Matrix, type Part, usedColumns } from './Matrix';
import { useTrial } from './use-trial';

const MAX_NAMED = 8;
/** Fewer columns than this need no squeezing. */
const MANY_COLUMNS = 16;

function peakOf({ parts }: RelationView): number {
  return max(parts, ({ productNodes }) => productNodes) ?? 0;
}

function sameNames({ parts }: RelationView, names: readonly string[]): boolean {
  const known = new Set(names);
  return parts.length === known.size && parts.every(({ name }) => known.has(name));
}

function listed(names: readonly string[]): string {
  const rest = names.length - MAX_NAMED;
  return rest > 0 ? `${names.slice(0, MAX_NAMED).join(', ')} and ${formatNumber(rest)} more` : names.join(', ');
}

function tableOf({ parts, variables }: RelationView): string[][] {
  const named = (columns: readonly number[]): string => columns.map((column) => variables[column]).join(' ');
  return [
    ['part', 'nodes', 'product', 'quantified', 'reads', 'sets'],
    ...parts.map(({ name, nodes, productNodes, quantified, reads, writes }) => [
      name,
      String(nodes),
      String(productNodes),
      ...[quantified, reads, writes].map(named),
    ]),
  ];
}

function PartDetails({ part, variables }: { part: Part; variables: readonly string[] }): ReactElement {
  const named = (columns: readonly number[]): string => listed(columns.map((column) => variables[column])) || 'nothing';
  return (
    <p className="part-details">
      <b>{listed(part.constraints)}</b> reads {named(part.reads)}; sets {named(part.writes)}. Quantified with it:{' '}
      {named(part.quantified)}.
    </p>
  );
}

function change(peak: number, before: number): string {
  if (peak === before) return 'as before';
  return `${peak < before ? '▼ down' : '▲ up'} from ${formatNumber(before)}`;
}

/** The parts of the transition relation, and one image through them. */
export function RelationPane(): ReactElement {
  const results = useApp((state) => state.results);
  const stale = useApp(isStale);
  const options = useOptions();
  const { branch, of: wanted = 'reachable', fit = false, part: selected } = relationField.use();
  const setBranch = (chosen?: number): void => relationField.set({ branch: chosen, partOrder: undefined });
  const setFit = (on: boolean): void => relationField.set({ fit: on || undefined });

  // Two orders can be compared only on a set that has stopped growing.
  const isGrowing = results?.status === 'running';
  const start = isGrowing ? 'initial' : wanted;
  const request = results && { branch, of: { kind: start } };
  const checked = useQuery('relation', request);
  const base = checked.answer;
  const [trial, tryOrder] = useTrial('partOrder', base?.parts.map(({ name }) => name) ?? []);
  const tried = useQuery('relation', request && trial && { ...request, partOrder: trial });
  const isTried = trial && tried.answer && sameNames(tried.answer, trial) && tried.request?.branch === branch;
  const view = (isTried && tried.answer) || base;
  // A row follows the pointer at once, and its sizes follow when the engine has them.
  const parts = useMemo(() => {
    const byName = new Map(view?.parts.map((part) => [part.name, part]));
    return trial?.flatMap((name) => byName.get(name) ?? []) ?? view?.parts ?? [];
  }, [view, trial]);
  // Another size of the model may have fewer branches.
  useEffect(() => {
    if (checked.failure && !checked.waiting && /no such branch/.test(checked.failure)) setBranch(undefined);
  }, [checked.failure, checked.waiting]);

  function adopt(): void {
    if (!trial) return;
    // Those of the other branches keep their order.
    chooseOptions({ partOrder: [...new Set([...trial, ...(options.partOrder ?? [])])] });
  }

  const canAdopt = trial !== null && !stale;
  useViewCommands([
    { id: 'relation.adopt', title: 'Use this order of the parts', keys: ['U'], when: () => canAdopt, run: adopt },
    { id: 'relation.fit', title: 'Fit all variables into the matrix', keys: ['F'], run: () => setFit(!fit) },
  ]);

  if (!results || !base || !view) {
    return (
      <ResultPane view="relation" title="Relation">
        {results ? <Message>{checked.failure}</Message> : <Waiting what="its relation" />}
        <Working on={checked.waiting} />
      </ResultPane>
    );
  }

  const { branches, variables } = view;
  const columns = usedColumns(parts).length;
  const [peak, before] = [peakOf(view), peakOf(base)];
  const chosen = parts.find(({ name }) => name === selected);
  const used = validOptions(results.draft.options);
  const isJoined = parts.some(({ constraints }) => constraints.length > 1);
  const tools = (
    <>
      <Switch
        on={options.join === 0}
        hint="Keep every constraint as a part of its own, and check again"
        onChange={(on) => chooseOptions({ join: on ? 0 : undefined })}
      >
        Unjoined
      </Switch>
      {columns > MANY_COLUMNS && (
        <Switch on={fit} hint="Fit all variables into the width (F)" onChange={setFit}>
          Fit
        </Switch>
      )}
      <SaveMenu
        name="relation"
        shortcut="Shift+R"
        picture={() => <TablePicture rows={tableOf(view)} caption={`The peak is ${plural(peak, 'node')}.`} />}
        rows={() => tableOf(view)}
      />
    </>
  );
  const detail = `${plural(parts.length, 'part')} over ${plural(columns, 'variable')}`;
  return (
    <ResultPane view="relation" title="Relation" detail={detail} tools={tools}>
      <div className="relation-bar">
        <label>
          Image of
          <select
            className="field"
            value={start}
            onChange={({ target }) => relationField.set({ of: target.value as typeof start })}
          >
            <option value="reachable" disabled={isGrowing}>
              {results.reachable === undefined ? 'the states found so far' : 'the reachable states'}
            </option>
            <option value="initial">the initial states</option>
          </select>
        </label>
        <span className="muted">{plural(view.startNodes, 'node')}</span>
        {branches.length > 1 && (
          <label>
            Branch
            <select
              className="field"
              value={branch ?? view.branch}
              onChange={({ target }) => setBranch(Number(target.value))}
            >
              {[...branches.entries()].map(([index, { name, nodes }]) => (
                <option key={index} value={index}>
                  {name} ({plural(nodes, 'node')})
                </option>
              ))}
            </select>
          </label>
        )}
      </div>
      <div className="relation-bar relation-peak">
        <p role="status" data-peak={peak} aria-busy={tried.waiting}>
          Peak <b>{plural(peak, 'node')}</b>
          {tried.failure
            ? `. This order failed: ${tried.failure}`
            : trial && (tried.waiting ? '…' : `, ${change(peak, before)}`)}
          {!trial && parts.length > 1 && <span className="muted"> Drag a part to change it.</span>}
        </p>
        {trial && (
          <>
            <button type="button" className="button quiet" onClick={() => tryOrder(null)}>
              Put back
            </button>
            <button type="button" className="button primary" disabled={!canAdopt} onClick={adopt}>
              Use this order
            </button>
          </>
        )}
        {!trial && options.partOrder && (
          <button type="button" className="action" onClick={() => chooseOptions({ partOrder: undefined })}>
            Drop your order
          </button>
        )}
      </div>
      {parts.length === 0 ? (
        <Message>
          {branches.length > 1
            ? 'This branch assigns nothing: what the others assign stays as it is.'
            : 'Nothing constrains this step: every next value is allowed.'}
        </Message>
      ) : (
        <Matrix
          {...{ variables, parts, fit }}
          scale={before}
          onReorder={tryOrder}
          onSelect={(part) => relationField.set({ part })}
        />
      )}
      {parts.length === 1 && isJoined && used.join !== 0 && used.relation !== 'monolithic' && (
        <div className="notice">
          <p>The parts are small, so they were joined into one.</p>
          <button type="button" className="button" onClick={() => chooseOptions({ join: 0 })}>
            Keep them apart
          </button>
        </div>
      )}
      <footer className="pane-footer relation-footer">
        {chosen && <PartDetails part={chosen} variables={variables} />}
        <Legend />
        {used.schedule === 'touati' && (
          <span>Touati’s method joins the parts as a tree; this shows them in a row.</span>
        )}
      </footer>
      <Working on={checked.waiting} />
    </ResultPane>
  );
}
