import type { ReactElement } from 'react';
import { shorten } from '../../../services/explain';
import { chooseOptions, useOptions } from '../../state/choose-options';
import { useViewCommands } from '../../state/command-registry';
import { Message, ResultPane } from '../../widgets/Pane';
import { SortableList } from '../../widgets/SortableList';
import { Split } from '../../widgets/Split';
import { modulesField } from './field';
import { InstanceTree } from './InstanceTree';
import type { MethodViewProps } from './LocalizedView';
import { Pending } from './Pending';
import { QuotientSet, subscripted } from './QuotientSet';
import { QuotientSteps } from './QuotientSteps';
import { useModular } from './use-modular';

/** The order is one of the model's options, so a link carries it and a check by quotient follows it. */
function setOrder(cellOrder?: readonly string[]): void {
  chooseOptions({ cellOrder });
}

export function QuotientView({ subject, outline, tools }: MethodViewProps): ReactElement {
  const { modules, invariants, divisors } = outline;
  const known = new Set(divisors);
  const stated = [...new Set(useOptions().cellOrder)].filter((name) => known.has(name));
  const { invariant: chosen, step: wanted = 0, cell } = modulesField.use();
  // The top invariant alone, as in the paper: with the auxiliary ones, Q₀ is a fixpoint already.
  const top = invariants.findLast(({ cell }) => cell === 'main');
  const invariant = chosen === 'all' ? undefined : (invariants.find(({ index }) => index === chosen) ?? top);
  const request = { properties: invariant && [invariant.index], order: stated };
  const reply = useModular({ subject, request }, (worker) => worker.quotient(subject, request));
  const report = reply.answer;
  const step = Math.min(wanted, (report?.steps.length ?? 1) - 1);
  const order = [...new Set([...stated, ...(report?.order.filter((name) => known.has(name)) ?? []), ...divisors])];
  const places = new Map(order.map((name, index) => [name, index + 1]));

  function goTo(to: number): void {
    modulesField.set({ step: to, cell: order[to - 1] });
  }

  function choose(name: string): void {
    modulesField.set({ cell: name, step: places.get(name) ?? wanted });
  }

  /** The step on show follows the cell that is moved. */
  function move(names: readonly string[]): void {
    setOrder(names);
    modulesField.set({ step: names.indexOf(cell ?? '') + 1 });
  }

  useViewCommands([
    { id: 'modules.reverse', title: 'Reverse the order of the cells', run: () => setOrder(order.toReversed()) },
    { id: 'modules.automatic', title: 'Order the cells automatically', when: () => stated.length > 0, run: setOrder },
  ]);
  const orderTools = (
    <>
      <button type="button" className="chip" onClick={() => setOrder(order.toReversed())}>
        Reverse
      </button>
      <button type="button" className="chip" aria-pressed={stated.length === 0} onClick={() => setOrder()}>
        Automatic
      </button>
    </>
  );
  const picker = (
    <select
      className="field"
      aria-label="Invariant"
      value={invariant?.index ?? 'all'}
      onChange={({ target }) => modulesField.set({ invariant: target.value === 'all' ? 'all' : Number(target.value) })}
    >
      <option value="all">all invariants</option>
      {invariants.map(({ index, name, text, cell: owner }) => (
        <option key={index} value={index}>
          {shorten(`${name ?? text}${owner === 'main' ? '' : ` in ${owner}`}`, 40)}
        </option>
      ))}
    </select>
  );
  return (
    <Split orientation="horizontal" share="42%">
      <Split orientation="vertical" share="58%">
        <ResultPane view="instances" title="Instances" tools={tools}>
          <InstanceTree
            modules={modules}
            selected={cell}
            onSelect={choose}
            mark={(index) => {
              const place = places.get(modules[index].name);
              return (
                place && (
                  <span
                    className="cell-number"
                    data-divided={place <= step}
                    title={place <= step ? 'Divided out' : 'Yet to be divided out'}
                  >
                    {place <= step && '÷ '}
                    {subscripted('C', place)}
                  </span>
                )
              );
            }}
          />
        </ResultPane>
        <ResultPane view="cell-order" title="Order" tools={orderTools}>
          {order.length > 0 ? (
            <SortableList
              label="Order of the cells"
              names={order}
              onReorder={move}
              onSelect={choose}
              describe={(index) => order[index]}
              row={(index) => (
                <>
                  <span className="cell-number" data-divided={index < step}>
                    {subscripted('C', index + 1)}
                  </span>
                  <code>{order[index]}</code>
                </>
              )}
            />
          ) : (
            <Message>No cell has a transition.</Message>
          )}
          <footer className="pane-footer">Drag a cell, or press Shift+↑ or Shift+↓.</footer>
        </ResultPane>
      </Split>
      <Split orientation="vertical" share="48%">
        <ResultPane view="quotient" title="Quotient" tools={picker}>
          {report && <QuotientSteps report={report} step={step} onStep={goTo} />}
          <Pending reply={reply} doing="Dividing out the cells" />
        </ResultPane>
        {report && reply.request && <QuotientSet {...reply.request} step={step} trace={report.trace} />}
      </Split>
    </Split>
  );
}
