import type { ReactElement, ReactNode } from 'react';
import { Message, ResultPane } from '../Pane';
import { SaveMenu } from '../saving/SaveMenu';
import { Working } from '../Working';
import { type Diagram, LayeredDiagram, LayeredDrawing, useLayers } from './LayeredDiagram';

interface DiagramPaneProps {
  readonly view: string;
  readonly title: string;
  /** Such as `state machine`. */
  readonly name: string;
  readonly shortcut: string;
  /** The diagram, or why there is none. */
  readonly diagram?: Diagram | string;
  readonly legend: string;
  readonly tools?: ReactNode;
  readonly above?: ReactNode;
  readonly below?: ReactNode;
}

export function DiagramPane({
  view,
  title,
  name,
  shortcut,
  diagram: given,
  legend,
  tools,
  above,
  below,
}: DiagramPaneProps): ReactElement {
  const diagram = typeof given === 'object' ? given : undefined;
  const layouts = useLayers(diagram);
  const saving = diagram && layouts && (
    <SaveMenu
      name={name}
      shortcut={shortcut}
      caption={[legend]}
      picture={() => <LayeredDrawing diagram={diagram} layers={layouts[0]} />}
    />
  );
  return (
    <ResultPane
      view={view}
      title={title}
      tools={
        <>
          {tools}
          {saving}
        </>
      }
    >
      {above}
      {typeof given === 'string' && <Message>{given}</Message>}
      {diagram && layouts && (
        <div className="figure perishable">
          <LayeredDiagram name={name} diagram={diagram} layouts={layouts} />
          {below}
          <footer className="pane-footer">{legend}</footer>
        </div>
      )}
      <Working on={given === undefined} />
    </ResultPane>
  );
}
