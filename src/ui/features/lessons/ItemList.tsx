import { type ReactElement, useEffect, useRef } from 'react';
import { type Item, rounded } from '../../../services/grade';
import type { Exercise } from '../../../services/lessons';
import { showPrintedTrace } from '../../state/console';
import { plural } from '../../widgets/format';
import { ItemMark } from '../../widgets/ItemMark';
import { Structure } from '../../widgets/layered/Structure';

function summaryOf(items: readonly Item[], exercise: Exercise): string {
  const passed = items.filter((item) => item.passed);
  const checks = `${passed.length} of ${plural(items.length, 'check')} passed`;
  if (exercise.points === undefined) return `${checks}.`;
  const points = rounded(passed.reduce((sum, item) => sum + item.points, 0));
  const withheld = exercise.kind === 'model' ? exercise.withheld : 0;
  const later = withheld > 0 ? ` ${plural(withheld, 'hidden check')} will count too.` : '';
  return `${checks}: ${points} of ${plural(exercise.points, 'point')}.${later}`;
}

/** What an answer has earned, with the evidence for each failure. One fault that fails every item is told once. */
export function ItemList({
  items,
  exercise,
}: {
  readonly items: readonly Item[];
  readonly exercise: Exercise;
}): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    element.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  const isOneFault = items.length > 1 && items.every(({ passed, reason }) => !passed && reason === items[0].reason);
  const isNamed = exercise.kind === 'model' && !isOneFault;
  const shown = isOneFault ? items.slice(0, 1) : items.toSorted((a, b) => Number(a.passed) - Number(b.passed));
  const isRight = items.every(({ passed }) => passed);
  return (
    <div ref={element} className="items" data-right={isRight}>
      {exercise.kind === 'model' && <strong>{summaryOf(items, exercise)}</strong>}
      <ul>
        {shown.map(({ name, ...outcome }) => (
          <li key={name}>
            <ItemMark {...outcome} />
            <div className="item-text">
              {isNamed && <span className="item-name">{name}</span>}
              {!(isNamed && outcome.passed) && <p>{outcome.reason}</p>}
              {outcome.difference && <Structure difference={outcome.difference} />}
            </div>
            {outcome.trace && (
              <button
                type="button"
                className="button"
                onClick={() => outcome.trace && showPrintedTrace(`A run that fails “${name}”`, outcome.trace)}
              >
                Show the run
              </button>
            )}
          </li>
        ))}
      </ul>
      {!isRight && exercise.hint && <p className="muted">{exercise.hint}</p>}
    </div>
  );
}
