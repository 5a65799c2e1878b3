import { CircleX, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Diagnostic } from '../../../services/load';
import { describeProblem, problemKey, useProblems } from '../../state/problems';
import { reveal } from '../../state/selection';
import { CopyField } from '../../widgets/CopyField';
import { plural } from '../../widgets/format';
import { Prose } from '../../widgets/Prose';
import { describePlace } from '../../widgets/places';

const MAX_LISTED = 50;
/** The rows of results already say these. */
const SAID_ELSEWHERE = ['deadlock', 'vacuous', 'premise-never-holds'];

const LINT = /-never-taken$|^constant-variable$|^uncovered-line$/;

const SEVERITIES = {
  error: { icon: CircleX, tone: 'bad' },
  warning: { icon: TriangleAlert, tone: 'caution' },
  info: { icon: Info, tone: 'plain' },
} as const;

function ProblemRow({ problem }: { readonly problem: Diagnostic }): ReactElement {
  const { icon: Icon, tone } = SEVERITIES[problem.severity];
  return (
    <li data-severity={problem.severity} data-tone={tone}>
      <button type="button" className="row" onClick={() => reveal(problem, true)}>
        <span className="badge">
          <Icon /> {problem.severity}
        </span>
        <span className="row-text problem">
          {LINT.test(problem.code) ? <Prose text={problem.message} /> : describeProblem(problem)}
        </span>
        <span className="row-aside">{describePlace(problem)}</span>
      </button>
    </li>
  );
}

/** A Verilog file has no fault to go to, and its command is there to be copied. */
function ConversionRow({ message }: Diagnostic): ReactElement {
  const start = message.indexOf('yosys -p');
  return (
    <li className="conversion">
      <p>{message.slice(0, start)}</p>
      <CopyField label="The command" text={message.slice(start)} />
    </li>
  );
}

export function ProblemList({ severities }: { readonly severities: readonly Diagnostic['severity'][] }): ReactElement {
  const problems = useProblems().diagnostics.filter(
    ({ severity, code }) => severities.includes(severity) && !SAID_ELSEWHERE.includes(code),
  );
  return (
    <ul>
      {problems
        .slice(0, MAX_LISTED)
        .map((problem) =>
          problem.code === 'verilog' ? (
            <ConversionRow key={problem.code} {...problem} />
          ) : (
            <ProblemRow key={problemKey(problem)} problem={problem} />
          ),
        )}
      {problems.length > MAX_LISTED && (
        <li className="row muted">And {plural(problems.length - MAX_LISTED, 'more problem')}, marked in the editor.</li>
      )}
    </ul>
  );
}
