// An exercise that the grader marks: a model, a path, or a formula of an assignment.
import { PencilLine } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Item, Question } from '../../../services/grade';
import type { Lesson } from '../../../services/lessons';
import { messageOf } from '../../state/asking';
import { markInWorker } from '../../state/grader';
import { sameState } from '../../state/simulation';
import { useApp } from '../../state/store';
import { FormulaBox } from '../../widgets/FormulaBox';
import { plural } from '../../widgets/format';
import { describeState } from '../../widgets/Values';
import { answerTo, keepAnswer, useAnswers } from './answers';
import { ItemList } from './ItemList';

/** A last state that has been seen before closes a loop. */
function simulatedPath(): string {
  const states = useApp.getState().path.map(({ state }) => state);
  const loopStart = states.slice(0, -1).findIndex((state) => sameState(state, states[states.length - 1]));
  const lines = states.map((state) => describeState(state, Number.POSITIVE_INFINITY));
  return (loopStart < 0 ? lines : lines.slice(0, -1).toSpliced(loopStart, 0, 'loop')).join('\n');
}

interface GradedFormProps {
  readonly lesson: Lesson;
  readonly question: Question;
  readonly onSolved: () => void;
  /** Opens the model that was last written for this step. */
  readonly onResume: () => void;
}

export function GradedForm({ lesson, question, onSolved, onResume }: GradedFormProps): ReactElement {
  const { exercise, document } = question;
  const isModel = exercise.kind === 'model';
  const source = useApp(({ draft }) => draft.source);
  const hasPath = useApp(({ path }) => path.length > 0);
  const kept = useAnswers(() => answerTo(lesson, question));
  const [marked, setMarked] = useState<{ answer: string; items?: Item[]; failure?: string }>();
  const box = useRef<HTMLInputElement>(null);
  const answer = isModel ? source : kept;
  const isUntouched = isModel && source === document.source;
  const change = (text: string): void => keepAnswer(lesson, question, text);
  // A link opens on the given model, which must not take the place of an answer.
  useEffect(() => {
    if (isModel && !isUntouched) change(source);
  }, [source]);
  const current = marked?.answer === answer ? marked : undefined;
  const solution = exercise.samples.find(({ isRight }) => isRight);
  const isWaiting = current !== undefined && !current.items && !current.failure;

  async function submit(): Promise<void> {
    if (answer.trim() === '' || isWaiting) return;
    setMarked({ answer });
    try {
      const items = await markInWorker(question, answer);
      setMarked((last) => (last?.answer === answer ? { answer, items } : last));
      if (items.every(({ passed }) => passed)) onSolved();
    } catch (error) {
      setMarked({ answer, failure: messageOf(error) });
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
      {exercise.kind === 'path' && (
        <textarea
          className="field"
          aria-label="Your path"
          placeholder={'One state a line: name = value, name = value\nA line “loop” before the states that repeat'}
          rows={Math.min(10, Math.max(3, kept.split('\n').length))}
          wrap="off"
          spellCheck={false}
          value={kept}
          onChange={({ target }) => change(target.value)}
        />
      )}
      <div className="exercise-row">
        {exercise.kind === 'formula' ? (
          <FormulaBox
            ref={box}
            label="Your formula"
            placeholder="Your formula"
            icon={<PencilLine />}
            side="above"
            value={kept}
            onChange={change}
            onEnter={submit}
          />
        ) : (
          <span className="muted">{isModel && 'Your answer is the model below.'}</span>
        )}
        {exercise.kind === 'path' && (
          <button type="button" className="button" disabled={!hasPath} onClick={() => change(simulatedPath())}>
            Take the simulated path
          </button>
        )}
        {isUntouched && kept !== '' && kept !== source && (
          <button type="button" className="button" onClick={onResume}>
            Go on with your answer
          </button>
        )}
        {exercise.points !== undefined && <span className="muted">{plural(exercise.points, 'point')}</span>}
        <button type="submit" className="button" disabled={answer.trim() === '' || isWaiting}>
          {isWaiting ? 'Checking…' : 'Check answer'}
        </button>
      </div>
      <div role="status">
        {current?.items && <ItemList items={current.items} exercise={exercise} />}
        {current?.failure && (
          <p className="notice feedback" data-tone="caution">
            The answer could not be checked. {current.failure}
          </p>
        )}
      </div>
      {solution && current?.items && !current.items.every(({ passed }) => passed) && (
        <details className="markdown">
          <summary>A solution</summary>
          <pre>
            <code>{solution.text}</code>
          </pre>
        </details>
      )}
    </form>
  );
}
