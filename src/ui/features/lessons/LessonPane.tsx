import { ArrowLeft, ArrowRight, Check, Download, RotateCcw, X } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { Lesson } from '../../../services/lessons';
import { commandHint, useViewCommands } from '../../state/command-registry';
import { BROWSE_COMMANDS } from '../../state/dialogs';
import { stepperPosition } from '../../state/stepping';
import { isRunOf, useApp } from '../../state/store';
import { IconButton } from '../../widgets/controls';
import { Markdown } from '../../widgets/markdown/Markdown';
import { Pane } from '../../widgets/Pane';
import { download } from '../sharing';
import { ExerciseForm } from './ExerciseForm';
import { GradedForm } from './GradedForm';
import { HandInDialog } from './HandInDialog';
import { isSolved, markSolved, useSolved } from './progress';
import { goToStep, isModelOf, leaveLesson } from './taking';

interface LessonPaneProps {
  readonly lesson: Lesson;
  readonly index: number;
  /** Stands in the footer. */
  readonly children?: ReactNode;
}

function StepMarks({ lesson, index }: LessonPaneProps): ReactElement {
  const solved = useSolved();
  return (
    <nav className="step-marks" aria-label="Steps">
      {[...lesson.steps.entries()].map(([at, step]) => {
        const done = step.exercise && isSolved(lesson, step, solved);
        const label = `Step ${at + 1}: ${step.title}${done ? ', solved' : step.exercise ? ', with an exercise' : ''}`;
        return (
          <button
            key={at}
            type="button"
            title={label}
            aria-label={label}
            aria-current={at === index && 'step'}
            data-solved={done}
            onClick={() => goToStep(lesson, at)}
          >
            {done ? <Check /> : at + 1}
          </button>
        );
      })}
    </nav>
  );
}

/** A clicker goes through a step's iterations first, and then on through the lesson. */
function isClickerSpent(direction: 1 | -1): boolean {
  const { presenting, tab } = useApp.getState();
  const { iteration, length } = stepperPosition();
  return presenting && (tab !== 'explain' || iteration + direction < 0 || iteration + direction >= length);
}

export function LessonPane({ lesson, index, children }: LessonPaneProps): ReactElement {
  const { name, text, title, steps } = lesson;
  const step = steps[index];
  const { exercise, document } = step;
  const question = exercise && { title: step.title, exercise, document };
  const isGraded = lesson.isAssignment || exercise?.kind === 'model' || exercise?.kind === 'path';
  const [isHandingIn, setHandingIn] = useState(false);
  const handIn = {
    id: 'lesson.hand-in',
    title: 'Hand in',
    when: () => lesson.isAssignment,
    run: () => setHandingIn(true),
  };
  const isLast = index === steps.length - 1;
  const isOwnModel = useApp(({ draft }) => isModelOf(step.document, draft));
  const isChecked = useApp(({ results, draft }) => isRunOf(results, draft) && results?.status !== 'running');
  function finish(): void {
    if (lesson.isAssignment) setHandingIn(true);
    else {
      leaveLesson();
      BROWSE_COMMANDS.lessons.run();
    }
  }
  const next = {
    id: 'lesson.next',
    title: isLast ? 'Finish the lesson' : 'Next step of the lesson',
    keys: ['Shift+N'],
    run: isLast ? finish : () => goToStep(lesson, index + 1),
  };
  const back = {
    id: 'lesson.back',
    title: 'Previous step of the lesson',
    keys: ['Shift+B'],
    when: () => index > 0,
    run: () => goToStep(lesson, index - 1),
  };
  const reset = { id: 'lesson.reset', title: 'Show this step again', run: () => goToStep(lesson, index, true) };
  const save = { id: 'lesson.download', title: 'Download the lesson', run: () => download({ name, source: text }) };
  const leave = { id: 'lesson.leave', title: 'Leave the lesson', run: leaveLesson };
  const clicker = [
    {
      id: 'lesson.clicker-forward',
      title: 'Clicker: next step of the lesson',
      keys: ['PageDown'],
      when: () => !isLast && isClickerSpent(1),
      run: next.run,
    },
    {
      id: 'lesson.clicker-back',
      title: 'Clicker: previous step of the lesson',
      keys: ['PageUp'],
      when: () => index > 0 && isClickerSpent(-1),
      run: back.run,
    },
  ];
  useViewCommands([next, back, reset, save, handIn, leave, ...clicker]);

  const tools = (
    <>
      <StepMarks lesson={lesson} index={index} />
      <IconButton label={leave.title} icon={X} onClick={leave.run} />
    </>
  );
  return (
    <Pane view="lesson" title={title} tools={tools}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls by keyboard */}
      <article key={`${name} ${index}`} className="lesson-step" tabIndex={0} aria-label={step.title}>
        <h3>{step.title}</h3>
        <Markdown tokens={step.prose} />
        {exercise && !isGraded && !isOwnModel && (
          <div className="notice feedback" data-tone="caution">
            <p>The model or its settings have changed, and this exercise needs the lesson’s own. No edit is lost.</p>
            <button type="button" className="button" onClick={reset.run}>
              Return to it
            </button>
          </div>
        )}
        {question && isGraded && (
          <GradedForm
            lesson={lesson}
            question={question}
            onSolved={() => markSolved(lesson, step)}
            onResume={() => goToStep(lesson, index)}
          />
        )}
        {question && !isGraded && (
          <ExerciseForm question={question} ready={isOwnModel && isChecked} onSolved={() => markSolved(lesson, step)} />
        )}
      </article>
      <footer className="lesson-footer">
        <IconButton label={reset.title} icon={RotateCcw} onClick={reset.run} />
        {lesson.isAssignment ? (
          <IconButton label="Save your answers" icon={Download} onClick={handIn.run} />
        ) : (
          <IconButton label={save.title} icon={Download} onClick={save.run} />
        )}
        {children}
        <span />
        <button type="button" className="button" title={commandHint(back)} disabled={index === 0} onClick={back.run}>
          <ArrowLeft /> <span className="wide-only">Back</span>
        </button>
        <button type="button" className="button primary" title={commandHint(next)} onClick={next.run}>
          {!isLast ? 'Next' : lesson.isAssignment ? handIn.title : 'Finish'} {isLast ? <Check /> : <ArrowRight />}
        </button>
      </footer>
      {isHandingIn && <HandInDialog lesson={lesson} onClose={() => setHandingIn(false)} />}
    </Pane>
  );
}
