import type { ZoomTransform } from 'd3-zoom';
import { type ReactElement, useMemo } from 'react';
import { useApp } from '../../state/store';
import type { Size } from '../../widgets/use-size';
import { useTypeScale } from '../../widgets/use-type-scale';
import { Values } from '../../widgets/Values';
import { arrange, arrangeRoomily, hasRoom, isGrouped, letteringsOf } from './arrangement';
import { type GraphActions, GraphDrawing } from './GraphDrawing';
import type { PlacedGraph } from './layout';
import type { Marks } from './marks';

interface SceneProps extends PlacedGraph {
  readonly size: Size;
  readonly transform: ZoomTransform;
  readonly marks?: Marks;
  readonly actions: GraphActions;
}

/** Zooming moves the states apart, and they say more as they get the room. */
export function Scene({ graph, units, size, transform, marks, actions }: SceneProps): ReactElement {
  const scale = useTypeScale();
  const letterings = useMemo(() => letteringsOf(graph, scale === 1), [graph, scale]);
  const fitted = useMemo(() => {
    const room = { width: size.width / scale, height: size.height / scale };
    const found = isGrouped(graph)
      ? arrangeRoomily(units, letterings[0], room)
      : { ...arrange(units, letterings, room), growth: 1 };
    return { ...found, bounds: { width: room.width * found.growth, height: room.height * found.growth } };
  }, [graph, units, letterings, size, scale]);
  const pointed = useApp((state) => state.pointed);
  // Groups have said all that they can, so they are magnified instead. On a projector too many are panned, not shrunk.
  const [k, magnification] = isGrouped(graph) ? [1, transform.k / (scale > 1 ? 1 : fitted.growth)] : [transform.k, 1];
  const arrangement = useMemo(() => {
    if (k === 1) return fitted;
    const places = fitted.places.map(({ x, y }) => ({ x: x * k, y: y * k }));
    return { places, lettering: letterings.find((one) => hasRoom(places, one)) ?? letterings[letterings.length - 1] };
  }, [fitted, letterings, k]);
  return (
    <>
      {/* biome-ignore lint/a11y/noSvgWithoutTitle: the surface round it is named, and a title would show over every state */}
      <svg {...size}>
        <g transform={`translate(${transform.x} ${transform.y}) scale(${scale * magnification})`}>
          <GraphDrawing
            graph={graph}
            arrangement={arrangement}
            marks={marks}
            actions={actions}
            bounds={k === 1 ? fitted.bounds : undefined}
          />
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
