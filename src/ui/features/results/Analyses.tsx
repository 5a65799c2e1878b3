import { LoaderCircle } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { commandHint, useViewCommands } from '../../state/command-registry';
import { stopDebugging } from '../../state/debugging';
import { type Analysed, analyse, useAnalysis } from '../../state/findings';
import { isHeavy, type Run } from '../../state/run';
import { plural } from '../../widgets/format';

/** So that the views of the verdicts come first, and so does the next key. */
const LINT_DELAY_MILLISECONDS = 200;

const COMMANDS = {
  lint: {
    id: 'lint',
    title: 'Look for vacuous properties and unused parts of the model',
    run: () => void analyse('lint', true),
  },
  coverage: {
    id: 'coverage',
    title: 'Find the lines that can be changed without any property noticing',
    keys: ['Alt+U'],
    run: () => void analyse('coverage', true),
  },
};

function outcomeOf({ diagnostics = [], lines, isComplete, failure }: Analysed): string {
  if (failure) return failure;
  const found =
    lines === undefined
      ? `${plural(diagnostics.length, 'finding')}.`
      : diagnostics.length === 0
        ? `The properties notice a change in each of the ${plural(lines, 'place')} tried.`
        : `No property notices ${diagnostics.length} of the ${plural(lines, 'place')} tried.`;
  return isComplete ? found : `${found} The budget ran out, so there may be more.`;
}

/** Starts lint once a quick check has ended, and offers it on a slow one, and coverage on any. */
export function Analyses({ results }: { readonly results: Run }): ReactElement {
  const [lint, coverage] = [useAnalysis('lint'), useAnalysis('coverage')];
  const isQuick = !isHeavy(results);
  useViewCommands(Object.values(COMMANDS));
  useEffect(() => {
    if (!isQuick) return;
    const timer = setTimeout(analyse, LINT_DELAY_MILLISECONDS, 'lint', false);
    return () => clearTimeout(timer);
  }, [isQuick, results.id]);
  const asked = [lint, coverage].filter((each): each is Analysed => each?.isAsked === true);
  const isBusy = asked.some(({ diagnostics, failure }) => !diagnostics && !failure);
  const offer = (command: (typeof COMMANDS)[keyof typeof COMMANDS], label: string): ReactElement => (
    <button type="button" className="action" title={commandHint(command)} onClick={command.run}>
      {label}
    </button>
  );
  return (
    <p className="analyses perishable" data-linted={lint?.diagnostics !== undefined}>
      {isBusy ? (
        <>
          <LoaderCircle className="spinner" /> Working this out…
          <button type="button" className="action" onClick={stopDebugging}>
            Cancel
          </button>
        </>
      ) : (
        <>
          {asked.length > 0 && <span role="status">{asked.map(outcomeOf).join(' ')}</span>}
          {!lint?.isAsked &&
            (!isQuick || lint?.isComplete === false) &&
            offer(COMMANDS.lint, 'Is it true for a good reason?')}
          {!coverage &&
            results.properties.length > 0 &&
            offer(COMMANDS.coverage, 'Which lines does no property notice?')}
        </>
      )}
    </p>
  );
}
