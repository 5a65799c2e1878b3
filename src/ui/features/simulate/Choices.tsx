import { useDebug } from '../../state/debugging';
import { ConflictList } from '../debugger';
import './simulate.css';
import { Dices, Funnel, RotateCcw, Undo2 } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import type { Move, Moves } from '../../../services/explain';
import type { Valuation } from '../../../services/load';
import { type Asked, messageOf } from '../../state/asking';
import { type Command, commandHint, useViewCommands } from '../../state/command-registry';
import { cutPath, moveAtRandom, takeMove } from '../../state/simulation';
import { useApp } from '../../state/store';
import { IconButton } from '../../widgets/controls';
import { FormulaBox } from '../../widgets/FormulaBox';
import { formatCount, formatNumber } from '../../widgets/format';
import { Message, ResultPane, Waiting } from '../../widgets/Pane';
import { describeMove, Values } from '../../widgets/Values';
import { Working } from '../../widgets/Working';

const BURST = 10;
const NUMBERED = 9;

function Choice({
  move,
  index,
  from,
  onTake,
}: {
  move: Move;
  index: number;
  from?: Valuation;
  onTake: () => void;
}): ReactElement {
  const how = describeMove(move);
  return (
    <button type="button" className="choice" onClick={onTake}>
      <kbd aria-hidden>{index < NUMBERED ? index + 1 : ''}</kbd>
      <span>
        <Values values={move.state} since={from} limit={8} brief />
        {how && <small>{how}</small>}
      </span>
    </button>
  );
}

function whyNone(step: number, isConstrained: boolean): string {
  if (isConstrained) return `No ${step === 0 ? 'initial state' : 'successor'} meets the constraint.`;
  return step === 0 ? 'The model has no initial state.' : 'A deadlock: this state has no successor.';
}

interface ChoicesProps {
  /** How many states of the path come before the choice. */
  readonly length: number;
  readonly moves: Asked<unknown, Moves>;
  readonly constraint: string;
  readonly onConstrain: (text: string) => void;
}

/** The states that can come next. Choosing one replaces whatever the path had from there on. */
export function Choices({
  length,
  moves: { answer, failure, waiting },
  constraint,
  onConstrain,
}: ChoicesProps): ReactElement {
  const loaded = useApp((state) => state.results !== null);
  const from = useApp((state) => state.path[length - 1]?.state);
  const box = useRef<HTMLInputElement>(null);
  const [trouble, setTrouble] = useState<string>();
  const problem = answer?.diagnostics.find(({ severity }) => severity === 'error');
  const offered = answer?.moves ?? [];

  function take(move?: Move): void {
    if (!move || waiting) return;
    cutPath(length);
    takeMove(move);
  }

  function roll(steps: number): void {
    setTrouble(undefined);
    if (useApp.getState().path.length > length) cutPath(length);
    moveAtRandom(steps, constraint.trim() || undefined).catch((error) => setTrouble(messageOf(error)));
  }

  const commands = {
    random: { id: 'simulate.random', title: 'Step at random', keys: ['R'], run: () => roll(1) },
    burst: { id: 'simulate.burst', title: `${BURST} steps at random`, keys: ['Shift+R'], run: () => roll(BURST) },
    back: { id: 'simulate.back', title: 'Go back a step', keys: ['Backspace'], run: () => cutPath(length - 1) },
    restart: { id: 'simulate.restart', title: 'Start again', keys: ['Shift+Backspace'], run: () => cutPath(0) },
    filter: {
      id: 'simulate.filter',
      title: 'Filter the choices by a constraint',
      keys: ['F'],
      run: () => box.current?.focus(),
    },
  } satisfies Record<string, Command>;
  useViewCommands([
    ...Object.values(commands),
    ...offered.slice(0, NUMBERED).map((move, index) => ({
      id: `simulate.take.${index}`,
      title: `Take choice ${index + 1}`,
      keys: [String(index + 1)],
      run: () => take(move),
    })),
  ]);

  const total =
    answer &&
    !problem &&
    (Number(answer.total) > offered.length
      ? `${formatNumber(offered.length)} of ${formatCount(answer.total)}`
      : formatCount(answer.total));
  const stuck = offered.length === 0;
  const isRefused = answer && stuck && !problem;
  const conflict = useDebug('conflict', isRefused && !waiting ? { from, constraint } : null).answer;
  return (
    <ResultPane
      view="choices"
      title={length === 0 ? 'Choose an initial state' : `Choose step ${formatNumber(length)}`}
      detail={total && `${total} ${total === '1' ? 'choice' : 'choices'}`}
    >
      <div className="simulate-tools">
        <button
          type="button"
          className="button primary"
          title={commandHint(commands.random)}
          aria-disabled={stuck}
          onClick={commands.random.run}
        >
          <Dices /> Random
        </button>
        <button
          type="button"
          className="button"
          aria-label={commands.burst.title}
          title={commandHint(commands.burst)}
          aria-disabled={stuck}
          onClick={commands.burst.run}
        >
          ×{BURST}
        </button>
        <button
          type="button"
          className="button"
          title={commandHint(commands.back)}
          aria-disabled={length === 0}
          onClick={commands.back.run}
        >
          <Undo2 /> Back
        </button>
        <IconButton
          label={commands.restart.title}
          title={commandHint(commands.restart)}
          icon={RotateCcw}
          aria-disabled={length === 0}
          onClick={commands.restart.run}
        />
      </div>
      <FormulaBox
        ref={box}
        label="Constraint"
        placeholder="Only where… (the new state and inputs)"
        icon={<Funnel />}
        side="below"
        value={constraint}
        problem={problem}
        onChange={onConstrain}
      />
      {!loaded && <Waiting what="its states" />}
      {(trouble ?? failure) && <Message>{trouble ?? failure}</Message>}
      {isRefused && <p className="refusal">{whyNone(length, constraint.trim() !== '')}</p>}
      {conflict && <ConflictList conflict={conflict} />}
      {!stuck && (
        <ul className="choices perishable" aria-label="Choices" aria-busy={waiting}>
          {[...offered.entries()].map(([index, move]) => (
            <li key={index}>
              <Choice move={move} index={index} from={from} onTake={() => take(move)} />
            </li>
          ))}
        </ul>
      )}
      <Working on={waiting} />
    </ResultPane>
  );
}
