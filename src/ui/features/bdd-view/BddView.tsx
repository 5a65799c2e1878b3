import { setOf } from '../../state/sat-steps';
import '../../widgets/bdd/bdd.css';
import { range } from 'd3-array';
import { Table2 } from 'lucide-react';
import { type ReactElement, useMemo, useRef } from 'react';
import type { Diagram, DiagramLevel, SetReference } from '../../../services/explain';
import { askShown, useAnswer, useShownQuery } from '../../state/asking';
import { commandHint, useViewCommands } from '../../state/command-registry';
import { type Focus, useFocus } from '../../state/focus';
import { isHeavy } from '../../state/run';
import { type ShownSet, useApp } from '../../state/store';
import { bddFigure } from '../../widgets/bdd/bdd-figure';
import { Canvas, DiagramPicture } from '../../widgets/bdd/Canvas';
import { followBits } from '../../widgets/bdd/Drawing';
import { LevelProfile } from '../../widgets/bdd/LevelProfile';
import { StatesTable, tableRows } from '../../widgets/bdd/StatesTable';
import { DiagramSeries, isPartial, mergeLevels, type Scene } from '../../widgets/bdd/series';
import { IconButton } from '../../widgets/controls';
import { formatCount, formatStates, plural } from '../../widgets/format';
import { Message, ResultPane, Waiting } from '../../widgets/Pane';
import { StateCount } from '../../widgets/StateCount';
import { SaveMenu } from '../../widgets/saving/SaveMenu';
import { TablePicture } from '../../widgets/saving/TablePicture';
import { Working } from '../../widgets/Working';
import { SetPicker, setToShow } from './SetPicker';

/** More than this is a tangle on any screen. */
const MAX_NODES = 150;
const MAX_ROWS = 200;
const MAX_SAVED_ROWS = 10_000;
/** The levels of a fixpoint as small as this are looked up beforehand, so that no row moves while stepping. */
const FEW = 12;

async function levelsAhead({ steps }: Focus): Promise<readonly DiagramLevel[]> {
  const { results } = useApp.getState();
  if (!steps || !results || isHeavy(results) || steps.length > FEW || results.variables.length > FEW) return [];
  const { of } = steps;
  const diagrams = await Promise.all(
    range(steps.length).map((iteration) =>
      askShown('diagram', {
        set: of.kind === 'script' ? setOf(of.script.steps[iteration].states) : { kind: 'iterate', of, iteration },
        maxNodes: MAX_NODES,
      }),
    ),
  );
  return diagrams
    .map(({ levels }) => levels)
    .sort((a, b) => b.length - a.length)
    .reduce((known, levels) => mergeLevels(known, levels) ?? known);
}

function nameOf(shown: ShownSet, { name }: Focus): string {
  if (typeof shown === 'number') return `part ${shown + 1} of the relation`;
  if (shown === 'selected' || shown === 'change') return shown === 'change' ? `the change in ${name}` : name;
  return shown === 'subformula' ? 'the subformula' : `the ${shown} states`;
}

interface Drawn {
  readonly diagram: Diagram;
  readonly scene: Scene;
  readonly series: DiagramSeries;
}

function Figure({
  drawn: { diagram, scene, series },
  set,
  live,
}: {
  drawn: Drawn;
  set?: SetReference;
  live: boolean;
}): ReactElement {
  const pointed = useApp((state) => state.pointed);
  const isWhole = useApp(({ results }) =>
    results?.variables.every(({ name, role }) => role === 'input' || (pointed && name in pointed)),
  );
  const bits = useShownQuery('bits', pointed && isWhole ? { state: pointed } : null).answer;
  const way = useMemo(() => bits && followBits(scene, (row) => bits[scene.levels[row]?.label]), [bits, scene]);
  const end = way?.at(-1)?.id;
  return (
    <div className="figure perishable">
      <Canvas scene={scene} subject={series} way={way} />
      {isPartial(diagram) && <LevelProfile diagram={diagram} />}
      <footer className="pane-footer bdd-footer">
        <span>
          {set?.kind === 'relation' ? (
            `${formatCount(diagram.states)} valuations`
          ) : (
            <StateCount count={diagram.states} />
          )}
          {live && ' so far'} · {plural(diagram.size, 'node')}
        </span>
        {end === 0 || end === 1 ? (
          <strong>
            leads to {end}: {end === 1 ? 'in the set' : 'outside'}
          </strong>
        ) : diagram.root <= 1 ? (
          <span>{diagram.root === 0 ? 'the empty set' : 'true whatever the bits'}</span>
        ) : (
          <span className="legend">
            <i className="low" /> 0 <i /> 1
          </span>
        )}
      </footer>
    </div>
  );
}

/** The selected set as a BDD, or as a table of states. */
export function BddView(): ReactElement {
  const focus = useFocus();
  const explained = useApp((state) => state.explained);
  const shown = useApp((state) => state.shownSet);
  const asTable = useApp((state) => state.setForm === 'table');
  const isRunning = useApp((state) => state.results?.status === 'running');
  const set = focus && explained && setToShow(shown, focus, explained);
  const live = isRunning && set?.kind === 'reachable';
  const steps = shown === 'selected' || shown === 'change' ? focus?.steps : undefined;
  const family = JSON.stringify([explained?.run, shown, steps?.of ?? set]);
  const current = useRef<{ family: string; series: DiagramSeries }>(null);

  const drawing = useAnswer(
    set && !asTable ? { set, family } : null,
    async (request): Promise<Drawn> => {
      if (current.current?.family !== request.family) {
        const levels = steps && focus ? await levelsAhead(focus) : [];
        current.current = { family: request.family, series: new DiagramSeries(levels) };
      }
      const { series } = current.current;
      const diagram = await askShown('diagram', { set: request.set, maxNodes: MAX_NODES }, live);
      return { diagram, series, scene: series.sceneOf(diagram) };
    },
    live,
  );
  const listing = useShownQuery('table', set && asTable ? { set, maxRows: MAX_ROWS } : null, live);
  const { answer: drawn } = drawing;
  const { answer: table } = listing;
  const { failure, waiting } = asTable ? listing : drawing;

  const form = {
    id: 'bdd.form',
    title: 'Show the set as a BDD or as a table of states',
    keys: ['B'],
    run: () => useApp.setState({ setForm: asTable ? 'diagram' : 'table' }),
  };
  useViewCommands([form]);
  const tools = focus && set && (
    <>
      <SetPicker focus={focus} />
      <IconButton
        label="Table of states"
        title={commandHint(form)}
        icon={Table2}
        aria-pressed={asTable}
        onClick={form.run}
      />
      {drawn && (
        <SaveMenu
          name="BDD"
          shortcut="Shift+D"
          caption={[`The BDD of ${nameOf(shown, focus)}. Dashed: the bit is 0. Solid: it is 1.`]}
          picture={() => <DiagramPicture scene={drawn.scene} />}
          figure={() => bddFigure(drawn.scene)}
        />
      )}
      {table && (
        <SaveMenu
          name="table of states"
          shortcut="Shift+D"
          picture={() => <TablePicture rows={tableRows(table)} caption={`${formatStates(table.states)} in all.`} />}
          rows={async () => {
            const all = await askShown('table', { set, maxRows: MAX_SAVED_ROWS });
            return [...tableRows(all), ...(all.complete ? [] : [['More rows are left out.']])];
          }}
        />
      )}
    </>
  );
  return (
    <ResultPane view="bdd" title={asTable ? 'States' : 'BDD'} tools={tools}>
      {!focus && <Waiting what="its BDDs" />}
      {failure && <Message>{failure}</Message>}
      {drawn && <Figure drawn={drawn} set={drawing.request?.set} live={live} />}
      {table && <StatesTable table={table} />}
      <Working on={waiting} />
    </ResultPane>
  );
}
