import '../../widgets/graph.css';
import { type ZoomTransform, zoomIdentity } from 'd3-zoom';
import { type ReactElement, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import * as v from 'valibot';
import type { StateGraph } from '../../../services/explain';
import type { Valuation } from '../../../services/load';
import { useViewCommands } from '../../state/command-registry';
import { momentField, Names } from '../../state/moment-field';
import { pointAt, universeOf } from '../../state/selection';
import { simulateFrom } from '../../state/simulation';
import { useApp } from '../../state/store';
import { formatCount, formatNumber, formatStates } from '../../widgets/format';
import { Message, ResultPane, Waiting } from '../../widgets/Pane';
import { SaveMenu } from '../../widgets/saving/SaveMenu';
import type { Size } from '../../widgets/use-size';
import { useTypeScale } from '../../widgets/use-type-scale';
import { Values } from '../../widgets/Values';
import { Working } from '../../widgets/Working';
import { Zoomable } from '../../widgets/Zoomable';
import { arrange, arrangeForPaper, hasRoom, letteringsOf } from './arrangement';
import { type GraphActions, GraphDrawing, hasUnfair, isTangled } from './GraphDrawing';
import { graphFigure } from './graph-figure';
import type { PlacedGraph } from './layout';
import type { Marks, Standing } from './marks';
import { ProjectionPicker } from './ProjectionPicker';
import { StateCard } from './StateCard';
import { NEIGHBOURHOOD, useGraph, withSuccessors } from './use-graph';

/** The variables that the graph is projected on, and the id of the state whose card is open. */
const graphField = momentField('graph', { variables: Names, state: v.string() });
graphField.lapseWhen(({ tab }, previous) => tab !== previous.tab, 'variables', 'state');

const setChosenId = (state?: string): void => graphField.set({ state });
const setProjection = (variables: readonly string[]): void =>
  graphField.set({ variables: variables.length > 0 ? variables : undefined });

const unmoved = (): ZoomTransform => zoomIdentity;

interface SceneProps extends PlacedGraph {
  readonly size: Size;
  readonly transform: ZoomTransform;
  readonly marks?: Marks;
  readonly actions: GraphActions;
}

/** Zooming moves the states apart, and they say more as they get the room. */
function Scene({ graph, units, size, transform, marks, actions }: SceneProps): ReactElement {
  const scale = useTypeScale();
  const letterings = useMemo(() => letteringsOf(graph), [graph]);
  const fitted = useMemo(
    () => arrange(units, letterings, { width: size.width / scale, height: size.height / scale }),
    [units, letterings, size, scale],
  );
  const pointed = useApp((state) => state.pointed);
  const { k } = transform;
  const arrangement = useMemo(() => {
    if (k === 1) return fitted;
    const places = fitted.places.map(({ x, y }) => ({ x: x * k, y: y * k }));
    return { places, lettering: letterings.find((one) => hasRoom(places, one)) ?? letterings[letterings.length - 1] };
  }, [fitted, letterings, k]);
  return (
    <>
      {/* biome-ignore lint/a11y/noSvgWithoutTitle: the surface round it is named, and a title would show over every state */}
      <svg {...size}>
        <g transform={`translate(${transform.x} ${transform.y}) scale(${scale})`}>
          <GraphDrawing graph={graph} arrangement={arrangement} marks={marks} actions={actions} />
        </g>
      </svg>
      {pointed && !arrangement.lettering.named && (
        <p className="state-reading">
          <Values values={pointed} limit={8} />
        </p>
      )}
    </>
  );
}

function Legend({
  graph,
  marks,
  words,
}: {
  graph: StateGraph;
  marks?: Marks;
  words: GraphActions['words'];
}): ReactElement {
  const { nodes, hasFairness } = graph;
  const standings = (Object.keys(words) as Standing[]).filter(
    (one) => one !== 'partly' || marks?.standings.includes(one),
  );
  const signs: [unknown, string, string][] = [
    [nodes.some(({ initial }) => initial), '→', 'initial'],
    [marks?.taken && [...marks.taken.values()].includes('loop'), '↻', 'the loop'],
    [hasUnfair(graph), '◎', 'fair'],
    [hasFairness && !hasUnfair(graph), '', 'all are fair'],
    [nodes.some(({ deadlocked }) => deadlocked), '■', 'deadlock'],
    [marks?.failing?.includes(true), '✕', 'breaks the invariant'],
    [nodes.some(({ reachable }) => !reachable), '◌', 'unreachable'],
    [nodes.some(({ open }) => open), '…', 'more successors'],
    [isTangled(graph), formatNumber(graph.edges.length), 'edges: point at a state to see its own'],
  ];
  return (
    <footer className="pane-footer graph-legend">
      {standings.map((standing) => (
        <span key={standing}>
          <i data-standing={standing} /> {words[standing]}
        </span>
      ))}
      {signs
        .filter(([present]) => present)
        .map(([, sign, meaning]) => (
          <span key={sign}>
            <b data-sign={sign}>{sign}</b> {meaning}
          </span>
        ))}
    </footer>
  );
}

interface GraphPaneProps {
  /** States that must be among those drawn. */
  readonly around?: readonly Valuation[];
  readonly words: GraphActions['words'];
  /** A hook that gives the marks for the graph on show. */
  readonly useMarks: (graph?: StateGraph) => Marks | undefined;
  /** More to do from the chosen state. */
  readonly extra?: (state: Valuation) => ReactNode;
}

export function GraphPane({ around, words, useMarks, extra }: GraphPaneProps): ReactElement {
  const results = useApp((state) => state.results);
  const universe = useApp(universeOf);
  const { variables: projection = [], state: chosenId } = graphField.use();
  const [insisted, setInsisted] = useState<number>();
  const variables = projection.filter((name) => results?.variables.some((variable) => variable.name === name));
  const whole = variables.length === 0;
  // What the user has opened holds for one model, one universe and one path.
  const scope = JSON.stringify([results?.id, universe, variables, around]);
  const [explored, setExplored] = useState<{ scope: string; around: readonly Valuation[]; more: number }>();
  const centre = explored?.scope === scope ? explored : { around, more: around ? NEIGHBOURHOOD / 2 : NEIGHBOURHOOD };
  const defers = results?.status === 'running' && insisted !== results.id;
  const { answer, failure, waiting } = useGraph(
    results && {
      universe,
      around: centre.around,
      maxNodes: (centre.around?.length ?? 0) + centre.more,
      variables: whole ? undefined : variables,
    },
    defers,
  );
  const graph = answer?.graph;
  const marks = useMarks(graph);
  const chosen = graph?.nodes.findIndex(({ id }) => id === chosenId) ?? -1;
  const state = graph?.nodes[chosen]?.values;

  useEffect(() => {
    pointAt(state ?? null);
    return () => pointAt(null);
  }, [state]);
  const figure = useRef<HTMLDivElement>(null);
  function closeCard(): void {
    const holdsFocus = document.activeElement?.closest('.state-card');
    if (holdsFocus)
      figure.current?.querySelector<SVGGElement>('[aria-pressed="true"].state')?.focus({ preventScroll: true });
    setChosenId(undefined);
  }
  useViewCommands([
    {
      id: 'graph.close',
      title: 'Close the chosen state',
      keys: ['Escape'],
      when: () => state !== undefined,
      run: closeCard,
    },
  ]);

  const onPaper = ({ graph, units }: PlacedGraph): ReturnType<typeof arrangeForPaper> =>
    arrangeForPaper(units, letteringsOf(graph));
  const tools = answer && (
    <>
      <ProjectionPicker chosen={variables} onChange={setProjection} />
      <SaveMenu
        name="state graph"
        shortcut="Shift+G"
        picture={() => <GraphDrawing graph={answer.graph} arrangement={onPaper(answer)} marks={marks} />}
        figure={() => graphFigure(answer.graph, onPaper(answer), marks)}
      />
    </>
  );
  const extent =
    graph &&
    (graph.complete ? formatStates(graph.states) : `${graph.nodes.length} of ${formatCount(graph.states)} states`);
  return (
    <ResultPane
      view="graph"
      title="State graph"
      detail={extent && (whole ? extent : `${extent}, by ${variables.join(', ')}`)}
      tools={tools}
    >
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
        <div ref={figure} className="figure perishable">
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
                  onPoint: (node) => pointAt(graph.nodes[node ?? chosen]?.values ?? null),
                  onChoose: (node) => setChosenId(node === chosen ? undefined : graph.nodes[node].id),
                }}
              />
            )}
          </Zoomable>
          {state && (
            <StateCard graph={graph} index={chosen} whole={whole} onClose={closeCard}>
              {whole && extra?.(state)}
              {whole && (
                <button type="button" className="button" onClick={() => simulateFrom({ states: [state] }, 0)}>
                  Simulate from here
                </button>
              )}
              {whole && graph.nodes[chosen].open && (
                <button
                  type="button"
                  className="button"
                  onClick={() =>
                    void withSuccessors(graph, state).then(
                      (states) => setExplored({ scope, around: states, more: 0 }),
                      () => undefined,
                    )
                  }
                >
                  Show successors
                </button>
              )}
              {!graph.complete && (
                <button
                  type="button"
                  className="button"
                  onClick={() => setExplored({ scope, around: [state], more: NEIGHBOURHOOD })}
                >
                  Centre here
                </button>
              )}
            </StateCard>
          )}
          <Legend graph={graph} marks={marks} words={words} />
        </div>
      )}
      <Working on={waiting && !defers} />
    </ResultPane>
  );
}
