import './debugger.css';
import type { ReactElement } from 'react';
import type { Trace } from '../../../services/check';
import type { FailureRequest, Story } from '../../../services/debug';
import { useDebug } from '../../state/debugging';
import { simulateFrom } from '../../state/simulation';
import { Prose } from '../../widgets/Prose';

interface StoryLineProps {
  readonly story: Story;
  readonly request: FailureRequest;
  readonly onStep: (step: number) => void;
}

/** `first` as far as `step`, and then `rest`, which starts in that state. */
function joined(first: Trace, step: number, rest: Trace): Trace {
  const join = <Item,>(before?: readonly Item[], after?: readonly Item[]): Item[] | undefined =>
    after && [...(before ?? []).slice(0, step), ...after];
  return {
    states: join(first.states, rest.states) ?? [],
    inputs: join(first.inputs, rest.inputs),
    processes: join(first.processes, rest.processes),
    loopStart: null,
  };
}

/** The sentences of a story, each of which leads to its step, and for a goal that is out of reach the nearest miss. */
export function StoryLine({
  story: { sentences, missing },
  request: { of, trace },
  onStep,
}: StoryLineProps): ReactElement {
  const miss = useDebug(
    'nearestMiss',
    missing ? { of: { ...of, id: missing.id }, from: trace.states[missing.step] } : null,
  ).answer;
  const path = missing && miss?.trace && miss.trace.states.length > 1 && joined(trace, missing.step, miss.trace);
  return (
    <p className="story" role="status">
      {[...sentences, ...(miss?.sentences ?? [])].map(({ text, step }) => (
        // biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: the arrow keys choose steps too
        <span key={text} data-step={step} onClick={() => step !== undefined && onStep(step)}>
          <Prose text={text} />{' '}
        </span>
      ))}
      {path && (
        <button type="button" className="action" onClick={() => simulateFrom(path, path.states.length - 1)}>
          Go there
        </button>
      )}
    </p>
  );
}
