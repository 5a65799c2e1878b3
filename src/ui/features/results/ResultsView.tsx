import { SquareTerminal } from 'lucide-react';
import { TOGGLE_CONSOLE } from '../../state/console';
import { IconButton } from '../../widgets/controls';
import { Analyses } from './Analyses';
import './results.css';
import type { ReactElement } from 'react';
import { COMMANDS, commandHint } from '../../state/commands';
import type { Run } from '../../state/run';
import { useApp } from '../../state/store';
import { formatDuration, formatNumber } from '../../widgets/format';
import { ResultPane } from '../../widgets/Pane';
import { StateCount } from '../../widgets/StateCount';
import { MethodsButton, Strategy } from '../methods';
import { AskBox } from './AskBox';
import { CheckStatus } from './CheckStatus';
import { ProblemList } from './ProblemList';
import { PropertyList } from './PropertyList';

function Summary({ results: { reachable, depth, milliseconds } }: { readonly results: Run }): ReactElement {
  return (
    <span className="summary perishable">
      {reachable !== undefined && <StateCount count={reachable} />}
      {depth !== undefined && (
        <span>
          <button
            type="button"
            className="link"
            title={commandHint(COMMANDS.reachability)}
            onClick={COMMANDS.reachability.run}
          >
            depth {formatNumber(depth)}
          </button>
        </span>
      )}
      {milliseconds !== undefined && <span>{formatDuration(milliseconds)}</span>}
    </span>
  );
}

function Tally({ results: { properties } }: { readonly results: Run }): ReactElement {
  const failed = properties.filter(({ verdict }) => verdict === 'false').length;
  return (
    <span className="tally perishable">
      {formatNumber(failed)} of {formatNumber(properties.length)} false
    </span>
  );
}

export function ResultsView({ hasConsole = false }: { readonly hasConsole?: boolean }): ReactElement {
  const results = useApp((state) => state.results);
  const status = useApp((state) => state.run?.status);
  return (
    <ResultPane
      view="results"
      title="Results"
      detail={results && <Summary results={results} />}
      tools={
        <>
          {results && results.properties.length > 4 && <Tally results={results} />}
          <MethodsButton />
          {hasConsole && (
            <IconButton
              label="NuSMV console"
              title={commandHint(TOGGLE_CONSOLE)}
              icon={SquareTerminal}
              onClick={TOGGLE_CONSOLE.run}
            />
          )}
        </>
      }
    >
      <CheckStatus />
      <div className="results" data-status={status}>
        <ProblemList severities={['error']} />
        {results && <PropertyList results={results} />}
        <ProblemList severities={['warning', 'info']} />
        {results?.status === 'ok' && <Analyses results={results} />}
        <Strategy />
      </div>
      {results && <AskBox />}
    </ResultPane>
  );
}
