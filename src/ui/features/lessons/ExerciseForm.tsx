import { CircleCheck, CircleX, PencilLine } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Trace } from '../../../services/check';
import type { Question } from '../../../services/grade';
import { ask, messageOf } from '../../state/asking';
import { markInWorker } from '../../state/grader';
import { FormulaBox } from '../../widgets/FormulaBox';
import { Structure } from '../../widgets/layered/Structure';
import { describeState } from '../../widgets/Values';
import { type ExerciseOf, type Mark, markFormula, markNodes, markPicked } from './marking';
import { StatePicker } from './StatePicker';

function pathText({ states, loopStart }: Trace): string {
  const show = (part: Trace['states']): string => part.map((state) => describeState(state)).join(' → ');
  if (loopStart === null) return show(states);
  return [show(states.slice(0, loopStart)), `(${show(states.slice(loopStart))}) for ever`].filter(Boolean).join(' → ');
}

function Feedback({ mark, hint }: { readonly mark: Mark; readonly hint?: string }): ReactElement {
  const { right, message, path, difference, advice = hint } = mark;
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    element.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  return (
    <div ref={element} className={`notice feedback look-${right}`} data-right={right}>
      {right ? <CircleCheck /> : <CircleX />}
      <div className="feedback-text">
        <p>
          <strong>{right ? 'Right.' : 'Not yet.'}</strong> {message} {path && <code>{pathText(path)}</code>}
          {!right && !difference && advice}
        </p>
        {difference && <Structure difference={difference} />}
      </div>
    </div>
  );
}

interface ExerciseFormProps {
  readonly question: Question;
  /** Whether the engine holds the step's model. */
  readonly ready: boolean;
  readonly onSolved: () => void;
}

export function ExerciseForm({ question, ready, onSolved }: ExerciseFormProps): ReactElement {
  const { exercise } = question;
  const [text, setText] = useState('');
  const [picked, setPicked] = useState<ReadonlySet<string>>(new Set());
  const [marked, setMarked] = useState<{ text: string; picked: typeof picked; mark?: Mark; failure?: string }>();
  const box = useRef<HTMLInputElement>(null);
  const canSubmit = ready && (exercise.kind === 'pick' || text.trim() !== '');
  const { mark, failure } = (marked?.text === text && marked.picked === picked && marked) || {};

  async function submit(): Promise<void> {
    if (!canSubmit) return;
    try {
      const mark = await (exercise.kind === 'pick'
        ? markPicked(ask, exercise, picked)
        : exercise.kind === 'nodes'
          ? markNodes(ask, exercise, text)
          : markFormula(ask, exercise as ExerciseOf<'formula'>, text, (answer) => markInWorker(question, answer)));
      setMarked({ text, picked, mark });
      if (mark.right) onSolved();
    } catch (error) {
      setMarked({ text, picked, failure: messageOf(error) });
    }
  }

  return (
    <form
      className="exercise"
      data-kind={exercise.kind}
      aria-label="Exercise"
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      {exercise.kind === 'pick' && ready && <StatePicker exercise={exercise} picked={picked} onChange={setPicked} />}
      <div className="exercise-row">
        {exercise.kind === 'pick' && <span className="muted">{picked.size} picked in this drawing</span>}
        {exercise.kind === 'nodes' && (
          <input
            className="field"
            inputMode="numeric"
            aria-label="Number of nodes"
            placeholder="Number of nodes"
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        )}
        {exercise.kind === 'formula' && (
          <FormulaBox
            ref={box}
            label="Your formula"
            placeholder="Your formula"
            icon={<PencilLine />}
            side="above"
            value={text}
            onChange={setText}
            onEnter={submit}
          />
        )}
        <button type="submit" className="button" disabled={!canSubmit}>
          Check answer
        </button>
      </div>
      <div role="status">
        {mark && <Feedback mark={mark} hint={exercise.hint} />}
        {failure && (
          <p className="notice feedback" data-tone="caution">
            The answer could not be checked. {failure}
          </p>
        )}
      </div>
    </form>
  );
}
