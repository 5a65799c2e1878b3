import '../../widgets/bdd/bdd.css';
import { type ReactElement, useMemo } from 'react';
import type { ModularSubject } from '../../../../workers/experiments';
import type { Trace } from '../../../services/check';
import { subscript } from '../../../services/explain';
import type { QuotientRequest } from '../../../services/modular';
import { useViewCommands } from '../../state/command-registry';
import { bddFigure } from '../../widgets/bdd/bdd-figure';
import { Canvas, DiagramPicture } from '../../widgets/bdd/Canvas';
import { LevelProfile } from '../../widgets/bdd/LevelProfile';
import { DiagramSeries, isPartial } from '../../widgets/bdd/series';
import { Segments } from '../../widgets/controls';
import { formatCount, formatStates, plural } from '../../widgets/format';
import { ResultPane } from '../../widgets/Pane';
import { SaveMenu } from '../../widgets/saving/SaveMenu';
import { Path } from './Counterexample';
import { modulesField } from './field';
import { Pending } from './Pending';
import { useModular } from './use-modular';

const MAX_NODES = 150;

export function subscripted(letter: string, index: number): string {
  return letter + subscript(index);
}

interface QuotientSetProps {
  readonly subject: ModularSubject;
  readonly request: QuotientRequest;
  readonly step: number;
  /** Of a quotient that failed. */
  readonly trace?: Trace;
}

/** Q or S of one step as a BDD, or the counterexample. */
export function QuotientSet({ subject, request, step, trace }: QuotientSetProps): ReactElement {
  const chosen = modulesField.use().set;
  const setChosen = (set: typeof chosen): void => modulesField.set({ set });
  const shown = chosen === 'Q' || chosen === 'S' ? chosen : trace ? 'trace' : 'Q';
  const family = JSON.stringify([subject, request, shown]);
  const drawings = useMemo(() => ({ family, series: new DiagramSeries() }), [family]);
  const reply = useModular(shown === 'trace' ? null : { family, step, set: shown }, async (worker, { set }) => {
    const diagram = await worker.diagram(subject, request, set, step, MAX_NODES);
    return { diagram, scene: drawings.series.sceneOf(diagram), set, name: subscripted(set, step) };
  });
  const drawn = reply.answer;
  useViewCommands([
    { id: 'modules.set', title: 'Draw Q or S', keys: ['S'], run: () => setChosen(shown === 'Q' ? 'S' : 'Q') },
  ]);
  const options = { Q: subscripted('Q', step), S: subscripted('S', step), ...(trace && { trace: 'Trace' }) };
  const tools = (
    <>
      <Segments
        label="Set to draw"
        value={shown}
        options={options as Record<typeof shown, string>}
        onChange={setChosen}
      />
      {drawn && (
        <SaveMenu
          name="BDD"
          shortcut="Shift+D"
          picture={() => <DiagramPicture scene={drawn.scene} />}
          figure={() => bddFigure(drawn.scene)}
        />
      )}
    </>
  );
  return (
    <ResultPane view="quotient-set" title={shown === 'trace' ? 'Counterexample' : 'BDD'} tools={tools}>
      {shown === 'trace' && trace && <Path key={family} trace={trace} />}
      {drawn && (
        <div className="figure perishable">
          <Canvas scene={drawn.scene} subject={drawings} />
          {isPartial(drawn.diagram) && <LevelProfile diagram={drawn.diagram} />}
          <footer className="pane-footer">
            {drawn.name}:{' '}
            {drawn.set === 'Q'
              ? formatStates(drawn.diagram.states)
              : `${formatCount(drawn.diagram.states)} pairs of states`}{' '}
            · {plural(drawn.diagram.size, 'node')}
          </footer>
        </div>
      )}
      <Pending reply={reply} doing="Drawing" />
    </ResultPane>
  );
}
