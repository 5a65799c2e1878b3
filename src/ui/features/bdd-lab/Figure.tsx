import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { LabPicture } from '../../../services/bdd-lab';
import { Canvas } from '../../widgets/bdd/Canvas';
import { LevelProfile } from '../../widgets/bdd/LevelProfile';
import { NODE_RADIUS, ROW_HEIGHT } from '../../widgets/bdd/layout';
import { isPartial, type Scene } from '../../widgets/bdd/series';
import { plural } from '../../widgets/format';
import { partOf, sceneOf } from './scenes';

interface FigureProps {
  readonly picture: LabPicture;
  /** An earlier picture, whose nodes keep their places in this one. */
  readonly frame?: LabPicture;
  /** Pictures of one subject keep the user's zoom. */
  readonly subject: unknown;
  readonly children?: ReactNode;
}

function Names({ scene, names }: { readonly scene: Scene; readonly names: LabPicture['names'] }): ReactNode {
  return scene.rows.flat().map(
    ({ id, x, row }) =>
      id !== undefined &&
      names?.[id] && (
        <text key={id} className="node-name" x={x} y={row * ROW_HEIGHT} dy="0.3em">
          {names[id]}
        </text>
      ),
  );
}

export function Figure({ picture, frame, subject, children }: FigureProps): ReactElement {
  const { title, diagram, marked, made, names } = picture;
  // The steps of apply share their diagrams, which are laid out once.
  const whole = useMemo(() => sceneOf(picture, frame && sceneOf(frame)), [diagram, frame]);
  const scene = useMemo(() => (made ? partOf(whole, made) : whole), [whole, made]);
  const rings = scene.rows.flat().filter(({ id }) => id !== undefined && marked.includes(id));
  return (
    <figure className="figure lab-figure" data-size={diagram.size}>
      <figcaption>
        <b className="math" title={title}>
          {title}
        </b>
        <span>{made ? `${plural(made.length, 'node')} made` : plural(diagram.size, 'node')}</span>
      </figcaption>
      {children}
      <Canvas scene={scene} subject={subject} whole={!isPartial(diagram)}>
        {rings.map(({ x, row }) => (
          <circle
            key={`${row} ${x}`}
            className="node-mark"
            cx={x}
            cy={row * ROW_HEIGHT}
            r={NODE_RADIUS + (row < scene.levels.length ? 5 : 9)}
          />
        ))}
        <Names scene={scene} names={names} />
      </Canvas>
      {isPartial(diagram) && <LevelProfile diagram={diagram} />}
    </figure>
  );
}
