import { type ZoomTransform, zoomIdentity } from 'd3-zoom';
import { type ReactElement, type ReactNode, useEffect, useMemo, useState } from 'react';
import type { StateGraph } from '../../../services/explain';
import type { Valuation } from '../../../services/load';
import { productOf } from '../../state/asking';
import { useViewCommands } from '../../state/command-registry';
import { pointAt, universeOf } from '../../state/selection';
import { useApp } from '../../state/store';
import { formatCount, formatStates } from '../../widgets/format';
import { Message, ResultPane, Waiting } from '../../widgets/Pane';
import { useNarrowScreen } from '../../widgets/Split';
import { SaveMenu } from '../../widgets/saving/SaveMenu';
import { type Size, useSize } from '../../widgets/use-size';
import { useTypeScale } from '../../widgets/use-type-scale';
import { Working } from '../../widgets/Working';
import { Zoomable } from '../../widgets/Zoomable';
import { arrangeForPaper, isGrouped, letteringsOf } from './arrangement';
import { graphField } from './field';
import { type GraphActions, GraphDrawing } from './GraphDrawing';
import { GroupingBar, GroupingPicker } from './Grouping';
import { graphFigure } from './graph-figure';
import { Legend, legendLines } from './Legend';
import type { PlacedGraph } from './layout';
import type { Marks } from './marks';
import { Scene } from './Scene';
import { StateActions } from './StateActions';
import { StateCard } from './StateCard';
import { changingAlong, NEIGHBOURHOOD, useGraph } from './use-graph';

const setChosenId = (state?: string): void => graphField.set({ state });
const unmoved = (): ZoomTransform => zoomIdentity;
const onPaper = ({ graph, units }: PlacedGraph): ReturnType<typeof arrangeForPaper> =>
  arrangeForPaper(units, letteringsOf(graph));

/** What the legend takes of the pane's height. */
const LEGEND_HEIGHT = 44;
const NARROW_HEIGHT = 340;
/** The room is rounded down to this, so that dragging a divider asks seldom. */
const GRID = 20;

function useRoom(frame: Element | null): Size {
  const { width, height } = useSize(frame);
  const scale = useTypeScale();
  // On a phone the pane's height follows its content.
  const tall = useNarrowScreen() && frame?.closest('.stack') ? NARROW_HEIGHT : height / scale - LEGEND_HEIGHT;
  const round = (length: number): number => Math.max(0, Math.floor(length / GRID) * GRID);
  return { width: round(width / scale), height: round(tall) };
}

export interface StatesPaneProps {
  /** States that must be among those drawn. */
  readonly around?: readonly Valuation[];
  readonly words: GraphActions['words'];
  /** A hook that gives the marks for the graph on show. */
  readonly useMarks: (graph?: StateGraph) => Marks | undefined;
  /** More to do from the chosen state. */
  readonly extra?: (state: Valuation) => ReactNode;
  /** The choice of another form. */
  readonly forms: ReactNode;
}

export function StatesPane({ around, words, useMarks, extra, forms }: StatesPaneProps): ReactElement {
  const results = useApp((state) => state.results);
  const universe = useApp(universeOf);
  const product = useApp(productOf);
  const source = useApp(({ explained, tab }) =>
    tab !== 'simulate' && explained?.formula?.parts.length ? explained.source : undefined,
  );
  // A lesson speaks of single states.
  const isTaught = useApp(({ lesson }) => lesson !== undefined);
  const { variables: named, state: chosenId, form, splits } = graphField.use();
  const [insisted, setInsisted] = useState<number>();
  const [isPicking, setPicking] = useState(false);
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const room = useRoom(frame);
  const mayShrink = useTypeScale() === 1;
  const variables = useMemo(
    () => (named ?? []).filter((name) => results?.variables.some((variable) => variable.name === name)),
    [named, results?.variables],
  );
  const isSingle =
    variables.length === 0 && (form === 'single' || (isTaught && Number(results?.reachable) <= NEIGHBOURHOOD));
  // What the user has opened holds for one model, one universe and one path.
  const scope = JSON.stringify([results?.id, universe, variables, around]);
  const [explored, setExplored] = useState<{ scope: string; around: readonly Valuation[]; more: number }>();
  const centre = explored?.scope === scope ? explored : { around, more: around ? NEIGHBOURHOOD / 2 : NEIGHBOURHOOD };
  const defers = results?.status === 'running' && insisted !== results.id;
  const { answer, failure, waiting } = useGraph(
    results && room.width > 0
      ? {
          states: { universe, around: centre.around, maxNodes: (centre.around?.length ?? 0) + centre.more },
          groups: isSingle
            ? undefined
            : {
                universe,
                source,
                splits,
                variables: variables.length > 0 ? variables : undefined,
                preferred: source ? undefined : changingAlong(around),
              },
          room,
          mayShrink,
        }
      : null,
    defers,
  );
  const graph = answer?.graph;
  const marks = useMarks(graph);
  const chosen =
    graph?.nodes.findIndex(({ id, values }) => id === chosenId || Object.values(values).join() === chosenId) ?? -1;
  const node = graph?.nodes[chosen];
  const stateAt = (index: number): Valuation | null =>
    graph?.nodes[index]?.group ? null : (graph?.nodes[index]?.values ?? null);
  const state = stateAt(chosen);

  useEffect(() => {
    pointAt(state);
    return () => pointAt(null);
  }, [state]);
  function closeCard(): void {
    const holdsFocus = document.activeElement?.closest('.state-card');
    if (holdsFocus) frame?.querySelector<SVGGElement>('[aria-pressed="true"].state')?.focus({ preventScroll: true });
    setChosenId(undefined);
  }
  useViewCommands([
    {
      id: 'graph.close',
      title: 'Close the chosen state',
      keys: ['Escape'],
      when: () => node !== undefined,
      run: closeCard,
    },
  ]);

  const tools = (
    <>
      {forms}
      {results && <GroupingPicker chosen={variables} open={isPicking} setOpen={setPicking} />}
      {answer && (
        <SaveMenu
          name="state graph"
          shortcut="Shift+G"
          caption={legendLines({ graph: answer.graph, words })}
          picture={() => <GraphDrawing graph={answer.graph} arrangement={onPaper(answer)} marks={marks} />}
          figure={() => graphFigure(answer.graph, onPaper(answer), marks)}
        />
      )}
    </>
  );
  const extent =
    graph &&
    (graph.complete ? formatStates(graph.states) : `${graph.nodes.length} of ${formatCount(graph.states)} states`);
  return (
    <ResultPane view="graph" title={product ? 'Product' : 'State graph'} detail={extent} tools={tools}>
      <div ref={setFrame} className="figure perishable">
        {!results && <Waiting what="its states" />}
        {defers && !answer && (
          <Message>
            <p>The states are drawn when the check ends.</p>
            <button type="button" className="button" onClick={() => setInsisted(results.id)}>
              Draw some now
            </button>
          </Message>
        )}
        {failure && <Message>{failure}</Message>}
        {graph?.nodes.length === 0 && <Message>The model has no initial state, so there is nothing to draw.</Message>}
        {answer && graph && graph.nodes.length > 0 && (
          <>
            {isGrouped(graph) && <GroupingBar graph={graph} onChoose={() => setPicking(true)} />}
            <Zoomable
              name="state graph"
              hint="Tab reaches the states, and arrow keys then go through them."
              subject={graph.nodes.length}
              fit={unmoved}
            >
              {(transform, size) => (
                <Scene
                  {...answer}
                  size={size}
                  transform={transform}
                  marks={marks}
                  actions={{
                    words,
                    chosen,
                    onPoint: (index) => pointAt(stateAt(index ?? chosen)),
                    onChoose: (index) => setChosenId(index === chosen ? undefined : graph.nodes[index].id),
                  }}
                />
              )}
            </Zoomable>
            {node && (
              <StateCard graph={graph} index={chosen} onClose={closeCard}>
                <StateActions
                  graph={graph}
                  node={node}
                  extra={extra}
                  onExplore={(states, more) => setExplored({ scope, around: states, more })}
                />
              </StateCard>
            )}
            <Legend graph={graph} marks={marks} words={words} />
          </>
        )}
      </div>
      <Working on={waiting && !defers} />
    </ResultPane>
  );
}
