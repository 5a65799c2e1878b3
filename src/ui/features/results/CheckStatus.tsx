import { CircleAlert, CirclePause, History, LoaderCircle, type LucideIcon, Square } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { showMethods } from '../../state/choose-options';
import { COMMANDS, commandHint, shortcutLabel } from '../../state/commands';
import type { Run } from '../../state/run';
import { isRunOf, useApp } from '../../state/store';
import { formatDuration, formatNumber, plural } from '../../widgets/format';
import { useLasting } from '../../widgets/use-lasting';

/** Has its own clock, because a worker deep in one operation sends no progress. */
function Elapsed({ since }: { readonly since: number }): string {
  const [now, setNow] = useState(() => performance.now());
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), 200);
    return () => clearInterval(timer);
  }, []);
  return formatDuration(now - since);
}

function headline({ loaded, pending, properties, deadlock }: Run): string {
  if (!loaded) return 'Building the model…';
  if (properties.length === 0) return 'Counting the reachable states…';
  if (pending.size === 0)
    return `The verdicts are final. Still counting states${deadlock === undefined ? ', to rule out deadlocks' : ''}…`;
  return `Checking: ${formatNumber(properties.length - pending.size)} of ${formatNumber(properties.length)} decided…`;
}

function Progress({ run }: { readonly run: Run }): ReactElement {
  const counting = run.loaded && run.pending.size === 0 && run.iterations > 0;
  return (
    <div className="notice progress">
      <LoaderCircle className="spinner" />
      <p>
        <span role="status">{headline(run)}</span>
        <small>
          <Elapsed since={run.startedAt} /> · {counting ? plural(run.iterations, 'iteration') : run.activity}
          {run.liveNodes > 0 && ` · ${plural(run.liveNodes, 'node')} in memory`}
        </small>
      </p>
      <button type="button" className="button" title={commandHint(COMMANDS.stop)} onClick={COMMANDS.stop.run}>
        <Square /> Stop
      </button>
    </div>
  );
}

interface NoteProps {
  readonly tone: string;
  readonly icon: LucideIcon;
  readonly text: string;
  readonly children?: ReactNode;
}

function Note({ tone, icon: Icon, text, children }: NoteProps): ReactElement {
  return (
    <div className="notice" data-tone={tone} role="status">
      <Icon />
      <p>{text}</p>
      {children}
    </div>
  );
}

function stoppedText({ loaded, properties, deadlock, reachable }: Run): string {
  if (!loaded) return 'Stopped before the model was built.';
  const open = reachable === undefined ? 'the states were not all counted' : 'the depth was not found';
  if (properties.length === 0) return `Stopped: ${open}.`;
  if (properties.every(({ verdict }) => verdict === 'unknown')) return 'Stopped before any verdict.';
  return properties.some(({ verdict }) => verdict === 'unknown')
    ? 'Stopped. The verdicts found so far are final.'
    : `Stopped. The verdicts are final; ${deadlock === undefined ? 'a deadlock has not been ruled out' : open}.`;
}

function Ending({ run }: { readonly run: Run }): ReactElement | null {
  switch (run.status) {
    case 'stopped':
      return <Note tone="plain" icon={CirclePause} text={stoppedText(run)} />;
    case 'limit':
      return (
        <Note tone="caution" icon={CircleAlert} text="The check reached a limit. Any verdicts found are final.">
          {run.diagnostics.some(({ code }) => code === 'memory-limit' || code === 'time-limit') && (
            <button type="button" className="button" onClick={() => showMethods()}>
              Change the limit
            </button>
          )}
        </Note>
      );
    case 'internal':
      return <Note tone="bad" icon={CircleAlert} text="The checker failed. The fault is ours, not your model’s." />;
    default:
      return null;
  }
}

/** Progress while a check lasts, why it ended early, or that it waits to be asked. */
export function CheckStatus(): ReactElement | null {
  const run = useApp((state) => state.run);
  const edited = useApp((state) => !isRunOf(state.run, state.draft));
  const slow = useApp((state) => state.slow);
  const lasting = useLasting(run?.status === 'running');
  if (!run) return null;
  const prompt = `Edited since this check. The model is slow, so it waits for Check (${shortcutLabel(COMMANDS.check)}).`;
  return (
    <>
      {lasting && <Progress run={run} />}
      {edited && slow && <Note tone="caution" icon={History} text={prompt} />}
      {!edited && <Ending run={run} />}
    </>
  );
}
