import type { ReactElement } from 'react';
import { create } from 'zustand';
import type { AnnotatedStep } from '../../../services/debug';
import { chooseInstance, useShownStep } from '../../state/debugging';
import { isStale, useApp } from '../../state/store';

const MOST_MODULES = 4;
const MOST_INSTANCES = 500;

/** The modules that have several instances, each with the one whose values the text shows. */
export const useShownInstances = create<AnnotatedStep['modules']>(() => []);

/** Says which step the text shows, and lets the user choose the instances. */
export function StepBar(): ReactElement | null {
  const shown = useShownStep();
  const modules = useShownInstances();
  const stale = useApp(isStale);
  if (!shown || stale) return null;
  const { step, excerpt } = shown;
  const mover = excerpt.processes?.[step - excerpt.first];
  return (
    <div className="step-bar">
      <span>
        <b>Step {step}</b>
        {mover && (
          <>
            , then <code>{mover}</code> moves
          </>
        )}
      </span>
      {modules.slice(0, MOST_MODULES).map(({ name, instances, shown: path }) => (
        <label key={name}>
          <code>{name}</code> as
          <select className="field" value={path} onChange={({ target }) => chooseInstance(target.value)}>
            {[...new Set([...instances.slice(0, MOST_INSTANCES), path])].map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        </label>
      ))}
    </div>
  );
}
