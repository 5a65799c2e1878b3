import './lessons.css';
import { X } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import type { Step } from '../../../services/lessons';
import { type LessonPlace, useApp } from '../../state/store';
import { IconButton, Segments } from '../../widgets/controls';
import { Message, Pane } from '../../widgets/Pane';
import { EditorPane } from '../editor';
import { ResultsView } from '../results';
import { LessonPane } from './LessonPane';
import { leaveLesson, lessonAt } from './taking';

/** The lesson, over the model or its results. States to pick from, or a projector, need the whole height. */
export default function LessonColumn({ name, text, step: wanted }: LessonPlace): ReactElement {
  const lesson = useMemo(() => lessonAt({ name, text }), [name, text]);
  const presenting = useApp((state) => state.presenting);
  const [chosen, setChosen] = useState<Pick<Step, 'below'> & { readonly step: Step }>();
  if (typeof lesson === 'string') {
    return (
      <Pane view="lesson" title="Lesson" tools={<IconButton label="Leave the lesson" icon={X} onClick={leaveLesson} />}>
        <Message>{lesson}</Message>
      </Pane>
    );
  }
  const index = Math.min(wanted, lesson.steps.length - 1);
  const step = lesson.steps[index];
  const isAlone = presenting || step.exercise?.kind === 'pick';
  const { below } = chosen?.step === step ? chosen : step;
  return (
    <div className="lesson-column" data-alone={isAlone} data-writing={step.exercise?.kind === 'model'}>
      <LessonPane lesson={lesson} index={index}>
        {!isAlone && (
          <Segments
            label="Under the lesson"
            value={below}
            options={{ model: 'Model', results: 'Results' }}
            onChange={(below) => setChosen({ step, below })}
          />
        )}
      </LessonPane>
      {!isAlone && (below === 'model' ? <EditorPane /> : <ResultsView />)}
    </div>
  );
}
