import '../../widgets/graph.css';
import { type ReactElement, useMemo, useState } from 'react';
import { ask, useAnswer } from '../../state/asking';
import { useSize } from '../../widgets/use-size';
import { arrange, GraphDrawing, letteringsOf, type PlacedGraph, place } from '../state-graph';
import { type ExerciseOf, statesToPickFrom } from './marking';

interface StatePickerProps {
  readonly exercise: ExerciseOf<'pick'>;
  readonly picked: ReadonlySet<string>;
  readonly onChange: (picked: ReadonlySet<string>) => void;
}

async function findGraph(exercise: ExerciseOf<'pick'>): Promise<PlacedGraph> {
  // Rings round the fair states could give the answer away.
  return place({ ...(await statesToPickFrom(ask, exercise)), hasFairness: false });
}

/** The state graph, in which a click puts a state into the answer or takes it out. */
export function StatePicker({ exercise, picked, onChange }: StatePickerProps): ReactElement {
  const [surface, setSurface] = useState<HTMLElement | null>(null);
  const size = useSize(surface);
  const { answer, failure } = useAnswer(exercise, findGraph);
  const arrangement = useMemo(
    () => answer && size.width > 0 && arrange(answer.units, letteringsOf(answer.graph), size),
    [answer, size],
  );
  if (failure) return <p role="alert">{failure}</p>;
  const ids = answer?.graph.nodes.map(({ id }) => id) ?? [];
  function toggle(node: number): void {
    onChange(new Set(ids.filter((id, index) => picked.has(id) !== (index === node))));
  }
  return (
    <div ref={setSurface} className="state-picker" data-arrows>
      {answer && arrangement && (
        // biome-ignore lint/a11y/useSemanticElements: a drawing is no fieldset
        <svg {...size} role="group" aria-label="States to pick from">
          <GraphDrawing
            graph={answer.graph}
            arrangement={arrangement}
            marks={{
              standings: ids.map((id) => (picked.has(id) ? 'added' : 'out')),
              tags: ids.map((id) => (picked.has(id) ? '✓' : undefined)),
            }}
            actions={{ words: { added: 'picked', out: 'not picked' }, onPoint: () => undefined, onChoose: toggle }}
          />
        </svg>
      )}
    </div>
  );
}
