import { type ReactElement, useState } from 'react';
import type { AutomatonView } from '../../../services/explain';
import { DiagramPane } from '../../widgets/layered/DiagramPane';
import type { Diagram } from '../../widgets/layered/LayeredDiagram';
import { stateNode } from '../../widgets/layered/state-node';

const MOST_LISTED = 200;

/** `place` is a position in the run. */
function diagramOf({ states, edges, run }: AutomatonView, place: number): Diagram {
  const [now, next] = [run?.pairs[place], run?.pairs[place + 1] ?? run?.pairs[run.loopStart]].map((pair) => pair?.[1]);
  return {
    nodes: states.map(({ name, accepting }, state) =>
      stateNode(name, { initial: state === 0, accepting, lit: state === now }),
    ),
    edges: edges.map((edge) => ({ ...edge, lit: edge.from === now && edge.to === next })),
  };
}

/** The Büchi automaton of a negated LTL formula, and the counterexample's run through it. */
export default function AutomatonPane({ automaton }: { readonly automaton: AutomatonView }): ReactElement {
  const [place, setPlace] = useState(0);
  const { run, states, glossary } = automaton;
  const strip = run && (
    <fieldset className="run-strip" aria-label="The counterexample’s run">
      <span className="muted">Run</span>
      {[...run.pairs.slice(0, MOST_LISTED).entries()].map(([index, [step, state]]) => (
        <button
          key={index}
          type="button"
          className="chip"
          aria-pressed={index === place}
          data-loop={index >= run.loopStart}
          title={`At step ${step} of the counterexample, the automaton is in ${states[state].name}`}
          onClick={() => setPlace(index)}
          onFocus={() => setPlace(index)}
        >
          {index === run.loopStart && '↻ '}
          {step}: {states[state].name}
        </button>
      ))}
      {run.pairs.length > MOST_LISTED && <span className="muted">and {run.pairs.length - MOST_LISTED} more</span>}
    </fieldset>
  );
  return (
    <DiagramPane
      view="automaton"
      title="Automaton of the negation"
      name="automaton"
      shortcut="Shift+A"
      diagram={diagramOf(automaton, place)}
      below={strip}
      legend={[
        'A violation passes a double circle again and again.',
        ...glossary.map(({ letter, text }) => `${letter} is ${text}.`),
      ].join(' ')}
    />
  );
}
