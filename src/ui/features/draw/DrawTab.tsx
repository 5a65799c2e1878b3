import '../../widgets/graph.css';
import './draw.css';
import { CirclePlus, MoveUpRight, Redo2, Trash2, TriangleAlert, Undo2 } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import efStructure from '../../../../examples/ef-structure.smv?raw';
import { type DrawingText, MAX_STATES, NEW_DRAWING, readDrawing } from '../../../services/drawing';
import { shorten } from '../../../services/explain';
import { commandHint, useViewCommands } from '../../state/command-registry';
import { openModel } from '../../state/draft';
import { useApp } from '../../state/store';
import { IconButton } from '../../widgets/controls';
import { plural } from '../../widgets/format';
import { Message, Pane } from '../../widgets/Pane';
import { Board } from './Board';
import { travel, useCanTravel } from './history';
import { Inspector } from './Inspector';
import { type Sketch, useSketch } from './use-sketch';

const START = {
  id: 'draw.start',
  title: 'Start a new drawing',
  run: () => openModel('drawing.smv', NEW_DRAWING, { moment: { tab: 'draw' } }),
};

function isTyping(): boolean {
  return Boolean(document.activeElement?.closest('input, textarea, .monaco-editor'));
}

function Tools({ sketch }: { readonly sketch: Sketch }): ReactElement {
  const { state, to, linking, drawing } = sketch;
  const [canUndo, canRedo] = [useCanTravel('undo'), useCanTravel('redo')];
  const add = { id: 'draw.add', title: 'Add a state', keys: ['N'], run: () => sketch.add() };
  const link = {
    id: 'draw.edge',
    title: 'Draw an edge from the chosen state',
    keys: ['E'],
    run: () => sketch.link(linking ? undefined : state.name),
  };
  const remove = {
    id: 'draw.remove',
    title: `Delete the ${to ? 'edge' : 'state'}`,
    keys: ['Delete', 'Backspace'],
    run: sketch.remove,
  };
  const undo = { id: 'draw.undo', title: 'Undo', keys: ['Mod+Z'], when: () => !isTyping(), run: () => travel('undo') };
  const redo = {
    id: 'draw.redo',
    title: 'Redo',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    when: () => !isTyping(),
    run: () => travel('redo'),
  };
  useViewCommands([
    add,
    link,
    remove,
    undo,
    redo,
    {
      id: 'draw.initial',
      title: 'Make the chosen state initial, or not',
      keys: ['I'],
      run: () => sketch.toggleInitial(state.name),
    },
    {
      id: 'draw.cancel',
      title: 'Draw no edge after all',
      keys: ['Escape'],
      when: () => linking !== undefined,
      run: () => sketch.link(),
    },
  ]);
  return (
    <>
      <button
        type="button"
        className="button"
        title={commandHint(add)}
        disabled={drawing.states.length >= MAX_STATES}
        onClick={add.run}
      >
        <CirclePlus /> <span className="wide-only">State</span>
      </button>
      <button
        type="button"
        className="button"
        title={commandHint(link)}
        aria-pressed={linking !== undefined}
        onClick={link.run}
      >
        <MoveUpRight /> <span className="wide-only">Edge</span>
      </button>
      <IconButton
        label={remove.title}
        title={commandHint(remove)}
        icon={Trash2}
        aria-disabled={!sketch.canRemove}
        onClick={remove.run}
      />
      <IconButton label="Undo" title={commandHint(undo)} icon={Undo2} aria-disabled={!canUndo} onClick={undo.run} />
      <IconButton label="Redo" title={commandHint(redo)} icon={Redo2} aria-disabled={!canRedo} onClick={redo.run} />
    </>
  );
}

/** It is always there, so that the paper keeps its size. */
function Advice({
  sketch: { drawing, linking, addLoops },
  fault,
}: {
  readonly sketch: Sketch;
  readonly fault?: string;
}): ReactElement {
  const stuck = drawing.states.filter(({ successors }) => successors.length === 0).map(({ name }) => name);
  const warning =
    fault ??
    (stuck.length > 0
      ? `No successor for ${shorten(stuck.join(', '), 30)}. That is a deadlock: CTL ignores paths that end.`
      : drawing.states.some(({ initial }) => initial)
        ? undefined
        : 'No state is initial, so every property holds vacuously.');
  return (
    <div className="notice" data-tone={warning && !linking ? 'caution' : 'plain'} role="status">
      {warning && !linking && <TriangleAlert />}
      <p>
        {linking
          ? `Choose where the edge from ${linking} leads.`
          : (warning ?? 'Every state has a successor: this is a Kripke structure.')}
      </p>
      {stuck.length > 0 && !fault && !linking && (
        <button type="button" className="button" onClick={() => addLoops(stuck)}>
          {stuck.length > 1 ? 'Add loops' : 'Add a loop'}
        </button>
      )}
    </div>
  );
}

interface DrawingPaneProps {
  readonly source: string;
  readonly text: DrawingText;
  /** Why the present text is no drawing, if `text` is an earlier one. */
  readonly fault?: string;
}

function DrawingPane({ source, text, fault }: DrawingPaneProps): ReactElement {
  const sketch = useSketch(source, text);
  const { states } = sketch.drawing;
  const detail = `${plural(states.length, 'state')}, ${plural(states.flatMap(({ successors }) => successors).length, 'edge')}`;
  const tools = (
    <>
      {!fault && <Tools sketch={sketch} />}
      <button type="button" className="button quiet" title={START.title} onClick={START.run}>
        New
      </button>
    </>
  );
  return (
    <Pane view="draw" title="Drawing" detail={detail} stale={fault !== undefined} tools={tools}>
      <Advice sketch={sketch} fault={fault} />
      <div className="figure perishable" inert={fault !== undefined}>
        <Board sketch={sketch} />
        <footer className="pane-footer">
          Click the paper for a new state. Drag a state to move it, or its arrow to draw an edge.
        </footer>
        <Inspector sketch={sketch} />
      </div>
    </Pane>
  );
}

function Invitation({ reason }: { readonly reason: string }): ReactElement {
  return (
    <Pane view="draw" title="Drawing">
      <Message>
        <strong>Draw a Kripke structure, and get its SMV text.</strong>
        <p>The open model is not a drawing. {reason}</p>
        <p>A new drawing is a draft of its own, so this model is kept.</p>
        <button type="button" className="button primary" onClick={START.run}>
          {START.title}
        </button>
        <button
          type="button"
          className="action"
          onClick={() => openModel('ef-structure.smv', efStructure, { moment: { tab: 'draw' } })}
        >
          Or open the lecture’s EF example
        </button>
      </Message>
    </Pane>
  );
}

/** The model as a drawing. While its text is being typed and is none, the last drawing stays, out of reach. */
export default function DrawTab(): ReactElement {
  const { source, opened } = useApp((state) => state.draft);
  const text = useMemo(() => readDrawing(source), [source]);
  const [last, setLast] = useState<{ opened: string; text: DrawingText }>();
  useViewCommands([START]);
  if (typeof text !== 'string') {
    if (last?.text !== text) setLast({ opened, text });
    return <DrawingPane key={opened} source={source} text={text} />;
  }
  if (last?.opened !== opened) return <Invitation reason={text} />;
  return <DrawingPane key={opened} source={source} text={last.text} fault={text} />;
}
