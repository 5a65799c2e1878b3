import '../../widgets/stepper.css';
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import type { LabStep } from '../../../services/bdd-lab';
import { commandHint, useViewCommands } from '../../state/command-registry';
import { IconButton } from '../../widgets/controls';
import { changeSetting } from './setting';

const PLAY_MILLISECONDS = 900;

interface TransportProps {
  readonly steps: readonly LabStep[];
  readonly at: number;
  readonly children?: ReactNode;
}

/** What the step on show does, and the controls that lead to the others. */
export function Transport({ steps, at, children }: TransportProps): ReactElement {
  const last = steps.length - 1;
  const [played, setPlayed] = useState<readonly LabStep[]>();
  const playing = played === steps && at < last;
  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(() => changeSetting({ step: at + 1 }), PLAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [playing, at]);

  function go(step: number): void {
    setPlayed(undefined);
    changeSetting({ step: Math.max(0, Math.min(last, step)) });
  }

  function togglePlay(): void {
    if (at === last) go(0);
    setPlayed(playing ? undefined : steps);
  }

  const commands = [
    {
      id: 'lab.first',
      title: 'First step',
      keys: ['Home', '{'],
      icon: ChevronFirst,
      spent: at === 0,
      run: () => go(0),
    },
    {
      id: 'lab.back',
      title: 'Previous step',
      keys: ['ArrowLeft', '['],
      icon: ChevronLeft,
      spent: at === 0,
      run: () => go(at - 1),
    },
    {
      id: 'lab.play',
      title: playing ? 'Pause' : 'Play',
      keys: ['Space', 'A'],
      icon: playing ? Pause : Play,
      run: togglePlay,
    },
    {
      id: 'lab.forward',
      title: 'Next step',
      keys: ['ArrowRight', ']'],
      icon: ChevronRight,
      spent: at === last,
      run: () => go(at + 1),
    },
    {
      id: 'lab.last',
      title: 'Last step',
      keys: ['End', '}'],
      icon: ChevronLast,
      spent: at === last,
      run: () => go(last),
    },
  ];
  useViewCommands(commands);
  return (
    <div className="stepper lab-stepper" data-view="lab-stepper">
      <p className="math" role="status">
        <b>{steps[at].rule}.</b> {steps[at].text}
      </p>
      <div className="transport">
        {commands.map((command) => (
          <IconButton
            key={command.id}
            className={`button icon ${command.id === 'lab.play' ? 'primary' : 'quiet'}`}
            label={command.title}
            title={commandHint(command)}
            icon={command.icon}
            aria-disabled={command.spent}
            onClick={command.run}
          />
        ))}
        <input
          type="range"
          aria-label="Step"
          min={0}
          max={last}
          value={at}
          onChange={({ target }) => go(target.valueAsNumber)}
        />
        <span className="position">
          {at} of {last}
        </span>
        {children}
      </div>
    </div>
  );
}
