import type { ReactElement } from 'react';
import type { FormulaSource } from '../../../services/explain';
import { useDebug } from '../../state/debugging';
import { useAnalysis } from '../../state/findings';
import { simulateFrom } from '../../state/simulation';
import { Prose } from '../../widgets/Prose';

/** For a true property: that its premise never holds, or else a run in which it does. */
export function ExampleRun({ source }: { readonly source: FormulaSource }): ReactElement | null {
  const finding = useAnalysis('lint')?.diagnostics?.find(
    ({ property, severity }) => 'property' in source && property === source.property && severity === 'warning',
  );
  const example = useDebug('example', finding ? null : { source }).answer;
  if (finding)
    return (
      <p className="example-run" data-tone="caution">
        But <Prose text={finding.message.replace(/^No /, 'no ')} />
      </p>
    );
  return example ? (
    <p className="example-run">
      Its premise <code>{example.premise}</code> does occur, as at step {example.step} of{' '}
      <button
        type="button"
        className="action"
        onClick={() => simulateFrom(example.trace, example.trace.states.length - 1)}
      >
        this run
      </button>
      .
    </p>
  ) : null;
}
