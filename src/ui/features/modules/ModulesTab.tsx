import { chooseCell, modulesField } from './field';
import './modules.css';
import { type ReactElement, useMemo } from 'react';
import type { ModularSubject } from '../../../../workers/experiments';
import type { ModuleNode } from '../../../services/modular';
import { useViewCommands } from '../../state/command-registry';
import type { Draft } from '../../state/run';
import { checkOptions, useApp } from '../../state/store';
import { openCellExample } from '../../widgets/cell-examples';
import { Segments } from '../../widgets/controls';
import { Message, ResultPane, Waiting } from '../../widgets/Pane';
import { Split } from '../../widgets/Split';
import { InstanceTree } from './InstanceTree';
import { LocalizedView } from './LocalizedView';
import { Pending } from './Pending';
import { QuotientView } from './QuotientView';
import { useModular } from './use-modular';

const METHODS = { localized: 'Localized', quotient: 'Quotient' } as const;
type Method = keyof typeof METHODS;

const STARTS: readonly (readonly [title: string, example: string, parameters?: Record<string, string>])[] = [
  ['A FIFO whose invariant is too weak', 'fifo.cell', { auxiliary: 'FALSE' }],
  ['A recursive counter', 'modulo-counter.cell'],
  ['A tree of arbiters', 'tree-arbiter.cell'],
];

/** Without the options that this view sets for itself, so that changing one keeps the worker's BDDs. */
function subjectOf(draft: Draft): ModularSubject {
  const { method: _method, cellOrder: _order, ...options } = draft.options ?? {};
  return { source: draft.source, options: checkOptions({ ...draft, options }) };
}

function WithoutInvariants({ modules }: { readonly modules: readonly ModuleNode[] }): ReactElement {
  const { cell } = modulesField.use();
  return (
    <Split orientation="horizontal" share="42%">
      <ResultPane view="instances" title="Instances">
        <InstanceTree modules={modules} selected={cell} onSelect={chooseCell} mark={() => null} />
      </ResultPane>
      <ResultPane view="modules" title="Modular proofs">
        <Message>
          <p>
            These prove invariants a cell at a time, and this model states none. Add an <code>INVARSPEC</code> (in the
            cell language, an <code>invariant</code>), or open an example.
          </p>
          {STARTS.map(([title, example, parameters]) => (
            <button key={example} type="button" className="button" onClick={() => openCellExample(example, parameters)}>
              {title}
            </button>
          ))}
        </Message>
      </ResultPane>
    </Split>
  );
}

function Modules({ draft }: { readonly draft: Draft }): ReactElement {
  const method = modulesField.use().method ?? (draft.options?.method === 'quotient' ? 'quotient' : 'localized');
  const setMethod = (chosen: Method): void => modulesField.replace({ method: chosen });
  const wanted = useMemo(() => subjectOf(draft), [draft]);
  const reply = useModular(wanted, (worker) => worker.outline(wanted));
  const { answer: outline, request: subject } = reply;
  useViewCommands([
    {
      id: 'modules.method',
      title: 'Show the localized proof or the quotient',
      keys: ['Q'],
      run: () => setMethod(method === 'quotient' ? 'localized' : 'quotient'),
    },
  ]);
  if (outline?.status !== 'ok' || !subject)
    return (
      <ResultPane view="modules" title="Modular proofs">
        {outline && <Message>{outline.diagnostics.find(({ severity }) => severity === 'error')?.message}</Message>}
        <Pending reply={reply} doing="Reading the design" />
      </ResultPane>
    );
  const View = method === 'quotient' ? QuotientView : LocalizedView;
  const tools = <Segments label="Modular method" value={method} options={METHODS} onChange={setMethod} />;
  return (
    <div className="modules">
      {outline.invariants.length > 0 ? (
        <View subject={subject} outline={outline} tools={tools} />
      ) : (
        <WithoutInvariants modules={outline.modules} />
      )}
      <Pending reply={reply} doing="Reading the design" />
    </div>
  );
}

/** It follows the last model that loaded, so that a typing error does not blank it. */
export default function ModulesTab(): ReactElement {
  const draft = useApp((state) => state.results?.draft);
  if (draft) return <Modules draft={draft} />;
  return (
    <ResultPane view="modules" title="Modular proofs">
      <Waiting what="its modules" />
    </ResultPane>
  );
}
