import './bdd.css';
import { LoaderCircle } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Diagram } from '../../../engine';
import { stop } from '../../state/checking';
import { type Picture, useLab } from '../../state/store';
import { plural } from '../shared/format';
import { Message, ResultPane, Waiting } from '../shared/Pane';
import { StateCount } from '../shared/StateCount';
import { useLasting } from '../shared/use-lasting';
import { Canvas } from './Canvas';
import { LevelProfile } from './LevelProfile';
import { SetPicker } from './SetPicker';

function Legend({ root }: { readonly root: number }): ReactElement {
  if (root <= 1) return <span>{root === 0 ? 'The empty set' : 'Every state is in this set'}</span>;
  return (
    <span className="legend">
      <i className="low" /> bit is 0 <i /> bit is 1
    </span>
  );
}

function Figure({ picture, diagram }: { readonly picture: Picture; readonly diagram: Diagram }): ReactElement {
  const partial = diagram.nodes.some(({ low, high }) => low < 0 || high < 0);
  return (
    <div className="figure perishable">
      <Canvas diagram={diagram} subject={picture.set} />
      {partial && <LevelProfile diagram={diagram} />}
      <footer className="pane-footer">
        <span>
          <StateCount count={diagram.states} />
          {picture.set.kind === 'reachable' && !picture.complete && ' so far'} · {plural(diagram.size, 'node')}
        </span>
        <Legend root={diagram.root} />
      </footer>
    </div>
  );
}

export function BddView(): ReactElement {
  const results = useLab((state) => state.results);
  const picture = useLab((state) => state.picture);
  const outdated = useLab((state) => state.picture?.set !== state.selection.set || state.picture.runId !== results?.id);
  const waiting = useLasting(useLab((state) => state.drawing) && outdated);
  return (
    <ResultPane view="bdd" title="BDD" tools={results && <SetPicker results={results} />}>
      {!results && <Waiting what="its BDDs" />}
      {results && waiting && (
        <Message>
          <p className="drawing-note">
            <LoaderCircle className="spinner" /> Working out this set…
            {results.status !== 'running' && (
              <button type="button" className="button" onClick={stop}>
                Cancel
              </button>
            )}
          </p>
        </Message>
      )}
      {!waiting && picture?.failure && <Message>{picture.failure}</Message>}
      {!waiting && picture?.diagram && <Figure picture={picture} diagram={picture.diagram} />}
    </ResultPane>
  );
}
