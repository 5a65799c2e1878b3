import { greatest } from 'd3-array';
import { area, curveStepAfter } from 'd3-shape';
import { memo, type ReactElement } from 'react';
import type { Diagram } from '../../../services/explain';
import { Curve, type Point } from '../../state/curve';
import { formatNumber, plural } from '../format';

/** For a diagram too large to draw whole: how wide each level is, with the drawn part marked. */
export const LevelProfile = memo(function LevelProfile({ diagram }: { readonly diagram: Diagram }): ReactElement {
  const { levels, nodes } = diagram;
  const drawn = (nodes.at(-1)?.level ?? -1) + 1;
  const widest = greatest(levels, (level) => level.nodes) ?? levels[0];
  const curve = new Curve();
  curve.append(
    0,
    Float64Array.from(levels, (level) => level.nodes),
  );
  const outline = area<Point>(
    ({ iteration }) => iteration,
    widest.nodes,
    ({ value }) => widest.nodes - value,
  ).curve(curveStepAfter)([...curve.points(), { iteration: levels.length, value: 0 }]);
  return (
    <div className="profile">
      <p>
        Too large to draw whole: top {formatNumber(drawn)} of {plural(levels.length, 'level')}.
      </p>
      <svg viewBox={`0 0 ${levels.length} ${widest.nodes}`} preserveAspectRatio="none" role="img">
        <title>Nodes per level, from the root to the terminals</title>
        <path d={outline ?? ''} />
        <rect x={drawn} width={levels.length - drawn} height={widest.nodes} />
      </svg>
      <p className="muted">
        Nodes per level, from the root. Widest: {formatNumber(widest.nodes)} at {widest.label}
      </p>
    </div>
  );
});
