import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, type LucideIcon, Pause, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { type Command, commandHint, useViewCommands } from '../../state/command-registry';
import { stepBack, stepFirst, stepForward, stepLast, stepTo, togglePlay } from '../../state/stepping';
import { useApp } from '../../state/store';
import { IconButton, NumberField } from '../../widgets/controls';
import { formatNumber } from '../../widgets/format';

const STEP_COMMANDS = {
  first: { id: 'step.first', title: 'First iteration', keys: ['Home', '{'], run: stepFirst },
  back: { id: 'step.back', title: 'Previous iteration', keys: ['ArrowLeft', '['], run: stepBack },
  play: { id: 'step.play', title: 'Play or pause', keys: ['Space', 'A'], run: togglePlay },
  forward: { id: 'step.forward', title: 'Next iteration', keys: ['ArrowRight', ']'], run: stepForward },
  last: { id: 'step.last', title: 'Last iteration', keys: ['End', '}'], run: stepLast },
} as const satisfies Record<string, Command>;

/** Above this many iterates the slider cannot hit each, so a number can be typed. */
const MANY_ITERATES = 60;

function StepButton({ command, icon, spent }: { command: Command; icon: LucideIcon; spent: boolean }): ReactElement {
  // Not `disabled`, which would drop the focus at the last step.
  return (
    <IconButton
      label={command.title}
      title={commandHint(command)}
      icon={icon}
      aria-disabled={spent}
      onClick={command.run}
    />
  );
}

export function Transport({
  iteration,
  last,
  note,
}: {
  readonly iteration: number;
  readonly last: number;
  readonly note: string;
}): ReactElement {
  const playing = useApp((state) => state.playing);
  useViewCommands(Object.values(STEP_COMMANDS));
  return (
    <div className="transport">
      <StepButton command={STEP_COMMANDS.first} icon={ChevronFirst} spent={iteration === 0} />
      <StepButton command={STEP_COMMANDS.back} icon={ChevronLeft} spent={iteration === 0} />
      <IconButton
        className="button primary icon"
        label={playing ? 'Pause' : 'Play'}
        title={commandHint(STEP_COMMANDS.play)}
        icon={playing ? Pause : Play}
        onClick={togglePlay}
      />
      <StepButton command={STEP_COMMANDS.forward} icon={ChevronRight} spent={iteration === last} />
      <StepButton command={STEP_COMMANDS.last} icon={ChevronLast} spent={iteration === last} />
      <input
        type="range"
        aria-label="Iteration"
        aria-valuetext={`${iteration} of ${last}`}
        min={0}
        max={last}
        value={iteration}
        onChange={({ target }) => stepTo(target.valueAsNumber)}
      />
      <span className="position" data-iteration={iteration}>
        {last > MANY_ITERATES ? (
          <NumberField label="Go to iteration" value={iteration} max={last} onChange={stepTo} />
        ) : (
          formatNumber(iteration)
        )}{' '}
        of {formatNumber(last)}
      </span>
      <small className="muted note" title={note}>
        {note}
      </small>
    </div>
  );
}
