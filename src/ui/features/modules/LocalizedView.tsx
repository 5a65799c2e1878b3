import { Check, CircleHelp } from 'lucide-react';
import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import type { ModularSubject } from '../../../../workers/experiments';
import type { LocalizedReport, ModularOutline, ModuleNode, ObligationResult } from '../../../services/modular';
import { reveal } from '../../state/selection';
import { formatDuration, formatNumber, plural } from '../../widgets/format';
import { Message, ResultPane } from '../../widgets/Pane';
import { Split } from '../../widgets/Split';
import { Counterexample } from './Counterexample';
import { chooseCell, modulesField } from './field';
import { InstanceTree } from './InstanceTree';
import { Pending } from './Pending';
import { useModular } from './use-modular';

const PAGE = 100;
const MOST_SIGNS = 4;

const STATUSES: Readonly<Record<ObligationResult['status'], { sign: string; word: string; rank: number }>> = {
  'not-proved': { sign: '?', word: 'not proved', rank: 0 },
  proved: { sign: '✓', word: 'proved', rank: 1 },
  trivial: { sign: '–', word: 'trivial', rank: 2 },
};

const KINDS: Readonly<Record<ObligationResult['kind'], string>> = {
  initial: 'initial states',
  local: 'local invariance',
  upward: 'non-interference, upward',
  downward: 'non-interference, downward',
};

function Sign({
  status,
  count,
}: {
  readonly status: ObligationResult['status'];
  readonly count?: number;
}): ReactElement {
  const { sign, word } = STATUSES[status];
  const label = count === undefined ? word : `${count} ${word}`;
  return (
    <span className="obligation-sign" data-status={status} role="img" aria-label={label} title={label}>
      {sign}
      {count}
    </span>
  );
}

/** Each instance's own obligations, and whether one within it is not proved. */
function byInstance(
  modules: readonly ModuleNode[],
  obligations: readonly ObligationResult[],
): { own: ObligationResult[]; failsWithin: boolean }[] {
  const marks = modules.map(() => ({ own: [] as ObligationResult[], failsWithin: false }));
  const named = new Map(modules.map(({ name }, index) => [name, marks[index]]));
  for (const obligation of obligations) for (const cell of obligation.cells) named.get(cell)?.own.push(obligation);
  for (const [index, { parent }] of [...modules.entries()].reverse()) {
    const { own, failsWithin } = marks[index];
    if (parent !== undefined && (failsWithin || own.some(({ counterexample }) => counterexample)))
      marks[parent].failsWithin = true;
  }
  return marks;
}

function Signs({ obligations }: { readonly obligations: readonly ObligationResult[] }): ReactElement[] {
  if (obligations.length <= MOST_SIGNS) return obligations.map(({ id, status }) => <Sign key={id} status={status} />);
  const statuses = [...new Set(obligations.map(({ status }) => status))];
  return statuses.map((status) => (
    <Sign key={status} status={status} count={obligations.filter((each) => each.status === status).length} />
  ));
}

function Summary({ report: { invariants, obligations } }: { readonly report: LocalizedReport }): ReactElement {
  const open = invariants.filter(({ verdict }) => verdict !== 'true');
  const isExplained = obligations.some(({ counterexample }) => counterexample);
  return (
    <div className={`notice perishable look-${open.length > 0 ? 'vacuous' : 'true'}`} role="status">
      {open.length > 0 ? <CircleHelp /> : <Check />}
      {open.length > 0 ? (
        <p>
          <strong>
            Not proved: {formatNumber(open.length)} of {plural(invariants.length, 'invariant')}.
          </strong>{' '}
          {isExplained ? 'That does not make an invariant false.' : open[0].reason}
        </p>
      ) : (
        <p>
          <strong>Proved: {plural(invariants.length, 'invariant')},</strong> with no BDD of the whole design.
        </p>
      )}
    </div>
  );
}

export interface MethodViewProps {
  readonly subject: ModularSubject;
  readonly outline: ModularOutline;
  /** The choice of method, for the tree's header. */
  readonly tools: ReactNode;
}

export function LocalizedView({ subject, outline, tools }: MethodViewProps): ReactElement {
  const reply = useModular({ subject }, (worker) => worker.localized(subject));
  // An earlier text's proof would not fit this one's instances.
  const report = reply.waiting ? undefined : reply.answer;
  const { cell: chosenCell, obligation: chosen } = modulesField.use();
  const [limit, setLimit] = useState(PAGE);
  const cell = outline.modules.find(({ name }) => name === chosenCell)?.name;
  const obligations = useMemo(
    () => report?.obligations.toSorted((a, b) => STATUSES[a.status].rank - STATUSES[b.status].rank) ?? [],
    [report],
  );
  const marks = useMemo(() => byInstance(outline.modules, obligations), [outline, obligations]);
  const listed = obligations.filter(({ cells }) => cell === undefined || cells.includes(cell));
  const failed = listed.filter(({ counterexample }) => counterexample);
  const shown = failed.find(({ id }) => id === chosen) ?? failed[0];

  function choose(obligation: ObligationResult): void {
    if (obligation.counterexample) modulesField.set({ obligation: obligation.id });
    reveal(obligation, false);
  }

  const all = cell && (
    <button type="button" className="button quiet" onClick={() => chooseCell()}>
      Show all
    </button>
  );
  return (
    <Split orientation="horizontal" share="42%">
      <ResultPane view="instances" title="Instances" tools={tools}>
        <InstanceTree
          modules={outline.modules}
          selected={cell}
          onSelect={chooseCell}
          legend="Obligations: ✓ proved, ? not proved, – trivial"
          mark={(index, isClosed) => (
            <>
              {isClosed && marks[index].failsWithin && <small className="fails-within">? within</small>}
              <Signs obligations={marks[index].own} />
            </>
          )}
        />
      </ResultPane>
      <Split orientation="vertical" share="42%">
        <ResultPane view="obligations" title="Obligations" detail={cell && `of ${cell}`} tools={all}>
          {report && <Summary report={report} />}
          {report && listed.length === 0 && <Message>This instance has no obligation of its own.</Message>}
          {listed.length > 0 && (
            <div className="obligations perishable">
              {listed.slice(0, limit).map((obligation) => (
                <button
                  key={obligation.id}
                  type="button"
                  className="choice"
                  data-status={obligation.status}
                  aria-current={obligation === shown}
                  onClick={() => choose(obligation)}
                >
                  <Sign status={obligation.status} />
                  <span>
                    {obligation.claim}
                    <small>
                      {STATUSES[obligation.status].word} · {KINDS[obligation.kind]} ·{' '}
                      {obligation.cells.length > 1
                        ? `once for ${plural(obligation.cells.length, 'instance')}`
                        : obligation.cells[0]}
                    </small>
                  </span>
                </button>
              ))}
              {listed.length > limit && (
                <button type="button" className="choice action" onClick={() => setLimit(limit + PAGE)}>
                  Show more of the {formatNumber(listed.length)}
                </button>
              )}
            </div>
          )}
          {report && (
            <footer className="pane-footer">
              {plural(obligations.length, 'obligation')} · {plural(report.statistics.implications, 'implication')} of at
              most {plural(report.statistics.widest, 'variable')} · {formatDuration(report.statistics.milliseconds)}
            </footer>
          )}
          <Pending reply={reply} doing="Proving the obligations" />
        </ResultPane>
        {shown?.counterexample && (
          <Counterexample
            key={shown.id}
            subject={subject}
            obligation={shown.id}
            counterexample={shown.counterexample}
            invariant={outline.invariants.find(({ index }) => index === shown.counterexample?.property)}
          />
        )}
      </Split>
    </Split>
  );
}
