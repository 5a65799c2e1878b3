import { type ReactElement, useEffect, useMemo, useState } from 'react';
import * as v from 'valibot';
import type { Move } from '../../../services/explain';
import type { Valuation } from '../../../services/load';
import { useQuery } from '../../state/asking';
import { debuggerField } from '../../state/debugging';
import { Index, momentField } from '../../state/moment-field';
import { cutPath, fitPath, pathAsTrace, sameState, takeMove } from '../../state/simulation';
import { useApp } from '../../state/store';
import { plural } from '../../widgets/format';
import { Message, ResultPane } from '../../widgets/Pane';
import { Split } from '../../widgets/Split';
import { TracePane } from '../../widgets/trace/TracePane';
import { WhyValue } from '../debugger';
import { PathGraph } from '../state-graph';
import { Choices } from './Choices';

const MAX_CHOICES = 50;
const MAX_DRAWN_CHOICES = 6;

/** The constraint on the choices, and the step to branch off at if that is not the last. */
const simulatorField = momentField('simulator', { constraint: v.string(), step: Index });
simulatorField.lapseWhen(
  ({ path }, { path: before }) => path.length !== before.length || (path !== before && !isSamePath(path, before)),
  'step',
);

function isSamePath(left: readonly Move[], right: readonly Move[]): boolean {
  return left.every(({ state }, step) => sameState(state, right[step].state));
}

/** Holds the path to the model as it is now, and says if that cost some of it. */
function useFittedPath(): { readonly path: readonly Move[]; readonly notice?: ReactElement } {
  const path = useApp((state) => state.path);
  const run = useApp((state) => state.results?.id);
  const status = useApp((state) => state.results?.status);
  const [cut, setCut] = useState<{ path: readonly Move[]; lost: number }>();
  useEffect(() => {
    // If the engine cannot be asked, the choices say why.
    fitPath().then(
      (lost) => lost > 0 && setCut({ path: useApp.getState().path, lost }),
      () => undefined,
    );
  }, [path, run, status]);
  const notice = cut?.path === path && (
    <div className="notice" data-tone="caution" role="status">
      <p>The model does not allow the rest of the path, so {plural(cut.lost, 'state')} went.</p>
    </div>
  );
  return { path, notice: notice || undefined };
}

export default function SimulateTab(): ReactElement {
  const { path, notice } = useFittedPath();
  const loaded = useApp((state) => state.results !== null);
  const { constraint = '', step: chosen = path.length } = simulatorField.use();
  const setConstraint = (text: string): void => simulatorField.set({ constraint: text || undefined });
  const step = Math.min(chosen, path.length - 1);
  const trace = useMemo(() => pathAsTrace(path), [path]);
  const moves = useQuery(
    'moves',
    loaded ? { from: path[step]?.state, constraint: constraint.trim() || undefined, limit: MAX_CHOICES } : null,
  );
  const { cell } = debuggerField.use();
  const offered = moves.answer?.moves ?? [];

  function moveHere(state: Valuation): ReactElement | undefined {
    const move = offered.find((one) => sameState(one.state, state));
    if (!move || moves.waiting) return undefined;
    const take = (): void => {
      cutPath(step + 1);
      takeMove(move);
    };
    return (
      <button type="button" className="button primary" onClick={take}>
        Step here
      </button>
    );
  }

  return (
    <Split orientation="vertical" share="62%">
      <Split orientation="horizontal" share="44%">
        <Choices length={step + 1} moves={moves} constraint={constraint} onConstrain={setConstraint} />
        {cell && cell.step < path.length ? (
          <WhyValue cell={cell} trace={trace} onStep={(at) => simulatorField.set({ step: at })} />
        ) : (
          <PathGraph
            trace={trace}
            step={step}
            beside={offered.slice(0, MAX_DRAWN_CHOICES).map(({ state }) => state)}
            extra={moveHere}
          />
        )}
      </Split>
      {path.length > 0 ? (
        <TracePane
          title="Path"
          detail={`${plural(path.length - 1, 'step')}. Choose any to branch off there.`}
          trace={trace}
          step={step}
          onStep={(at) => simulatorField.set({ step: at })}
        >
          {notice}
        </TracePane>
      ) : (
        <ResultPane view="trace" title="Path">
          {notice}
          <Message>Choose an initial state above, or press Random. The path that you take is listed here.</Message>
        </ResultPane>
      )}
    </Split>
  );
}
