import { registerCommands } from '../state/command-registry';
import { IconButton } from './controls';
import './widgets.css';
import { History, Maximize2, Minimize2 } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { isStale, useApp } from '../state/store';

interface PaneProps {
  readonly view: string;
  readonly title: string;
  readonly detail?: ReactNode;
  readonly tools?: ReactNode;
  readonly stale?: boolean;
  readonly children: ReactNode;
}

export function Pane({ view, title, detail, tools, stale, children }: PaneProps): ReactElement {
  const [maximised, setMaximised] = useState(false);
  useEffect(() => {
    if (maximised)
      return registerCommands([
        { id: 'pane.restore', title: 'Restore the pane', keys: ['Escape'], run: () => setMaximised(false) },
      ]);
  }, [maximised]);
  return (
    <section className="pane" data-maximised={maximised} data-view={view} data-stale={stale} aria-label={title}>
      <header className="pane-header">
        <h2>{title}</h2>
        {stale && (
          <span className="badge stale-badge" title="From before your last edit">
            <History /> stale
          </span>
        )}
        <div className="pane-detail">{detail}</div>
        {tools && <div className="pane-tools">{tools}</div>}
        <IconButton
          className="button quiet icon maximise"
          label={maximised ? 'Restore the pane' : 'Maximise the pane'}
          icon={maximised ? Minimize2 : Maximize2}
          onClick={() => setMaximised(!maximised)}
        />
      </header>
      <div className="pane-body">{children}</div>
    </section>
  );
}

/** A pane that shows results, and is marked when they are those of an earlier text. */
export function ResultPane(props: Omit<PaneProps, 'stale'>): ReactElement {
  return <Pane {...props} stale={useApp(isStale)} />;
}

export function Message({ children }: { readonly children: ReactNode }): ReactElement {
  return <div className="message">{children}</div>;
}

/** Says why a view has nothing to draw yet. */
export function Waiting({ what }: { readonly what: string }): ReactElement {
  const status = useApp((state) => state.run?.status ?? 'running');
  const isVerilog = useApp(({ run }) => run?.diagnostics[0]?.code === 'verilog');
  if (status === 'running') return <Message>Waiting for the check…</Message>;
  const task = isVerilog
    ? 'Convert the design'
    : status === 'error'
      ? 'Mend the errors in the model'
      : 'Check the model';
  return <Message>{`${task} to see ${what}.`}</Message>;
}
