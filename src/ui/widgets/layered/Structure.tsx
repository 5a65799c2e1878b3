import type { ReactElement } from 'react';
import { type Difference, labelText } from '../../../services/equivalence';
import { closeDialog } from '../../state/dialogs';
import { openModel } from '../../state/draft';
import { type Diagram, LayeredDrawing, useLayers } from './LayeredDiagram';
import { stateNode } from './state-node';

const MARGIN = 26;

/** It opens on the formula that fails there, ready to be stepped. */
export function openStructure({ smv, holds }: Difference): void {
  closeDialog();
  openModel('structure.smv', smv, { moment: { subject: { kind: 'property', index: 1 - holds } } });
}

function diagramOf({ drawing: { states } }: Difference): Diagram {
  const names = states.map(({ name }) => name);
  return {
    isHorizontal: true,
    nodes: states.map(({ labels, initial }) =>
      stateNode(`{${labels.map(labelText).join(', ')}}`, { initial, lit: false }),
    ),
    edges: states.flatMap(({ successors }, from) => successors.map((name) => ({ from, to: names.indexOf(name) }))),
  };
}

/** A small Kripke structure that tells two formulas apart. Each state shows what is true in it. */
export function Structure({ difference }: { readonly difference: Difference }): ReactElement {
  const diagram = diagramOf(difference);
  const layers = useLayers(diagram)?.[0];
  const width = layers && layers.width + 2 * MARGIN;
  const description = difference.drawing.states.map(
    ({ name, labels, successors }) =>
      `${name} with ${labels.join(' and ') || 'nothing'}, leading to ${successors.join(' and ')}`,
  );
  return (
    <div className="structure">
      {layers && (
        <svg
          role="img"
          aria-label={description.join('; ')}
          width={width}
          viewBox={`${-MARGIN} 0 ${width} ${layers.height}`}
        >
          <LayeredDrawing diagram={diagram} layers={layers} />
        </svg>
      )}
      <button type="button" className="button" onClick={() => openStructure(difference)}>
        Open as a drawing
      </button>
    </div>
  );
}
