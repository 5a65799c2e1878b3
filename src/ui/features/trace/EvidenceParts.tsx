import type { ReactElement } from 'react';
import type { Trace } from '../../../services/check';
import type { EvidencePart, EvidencePath } from '../../../services/explain';
import { shorten } from '../../../services/explain';
import { useViewCommands } from '../../state/command-registry';
import { plural } from '../../widgets/format';
import { Truth } from '../../widgets/Truth';
import { traceField } from '../../widgets/trace/field';

const MOST_STEPS_IN_A_LINE = 5;

/** A short path in one line: the values of the first variable that changes. */
function outlineOf({ states, loopStart }: Trace): string {
  const name = Object.keys(states[0]).find((each) => states.some((state) => state[each] !== states[0][each]));
  const loop = loopStart === null ? '' : ', then a loop';
  if (name === undefined || states.length > MOST_STEPS_IN_A_LINE) return plural(states.length - 1, 'step') + loop;
  return `${name}: ${states.map((state) => state[name]).join(' → ')}${loop}`;
}

function labelOf({ kind, holds, trace }: EvidencePart): string {
  if (kind === 'state') return holds ? 'on every path' : 'no path works';
  return kind === 'unlisted' ? 'open it to see why' : `${kind} · ${outlineOf(trace)}`;
}

function choose(part: number): void {
  traceField.set({ part, step: undefined });
}

interface EvidencePartsProps {
  readonly parts: readonly EvidencePart[];
  readonly shown?: EvidencePath;
}

/** The subformulas on which a value rests together. Choosing one puts its path in the table and the graph. */
export function EvidenceParts({ parts, shown }: EvidencePartsProps): ReactElement {
  const at = parts.indexOf(shown as EvidencePart);
  useViewCommands([
    { id: 'trace.part', title: 'Next part of the evidence', keys: ['N'], run: () => choose((at + 1) % parts.length) },
  ]);
  return (
    <ul className="evidence-parts" aria-label="Parts of the evidence">
      {[...parts.entries()].map(([index, part]) => (
        <li key={index}>
          <button
            type="button"
            className="evidence-part"
            aria-pressed={index === at}
            title={part.summary}
            onClick={() => choose(index)}
          >
            <Truth value={part.holds} />
            <span>
              <span className="math">{shorten(part.text, 48)}</span> {part.holds ? 'holds' : 'fails'}
              {part.step > 0 && ` at step ${part.step}`}
              <small>{labelOf(part)}</small>
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}
