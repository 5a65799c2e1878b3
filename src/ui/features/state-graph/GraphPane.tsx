import '../../widgets/graph.css';
import { lazy, type ReactElement, Suspense } from 'react';
import { productOf } from '../../state/asking';
import { languageOf, useApp } from '../../state/store';
import { graphField } from './field';
import { StatesPane, type StatesPaneProps } from './StatesPane';

const MachinePane = lazy(() => import('./MachinePane'));
const CircuitPane = lazy(() => import('./CircuitPane'));

/** The model as a picture, in the form that the user chose. */
export function GraphPane(props: Omit<StatesPaneProps, 'forms'>): ReactElement {
  const isCircuit = useApp(({ results }) => results !== null && languageOf(results.draft) !== 'smv');
  const isProduct = useApp(productOf) !== undefined;
  const { form: wanted } = graphField.use();
  const form = wanted === 'circuit' && !isCircuit ? undefined : wanted;
  const forms = (
    <select
      className="field fitted"
      aria-label="Draw as"
      value={form ?? ''}
      onChange={({ target }) => graphField.replace({ form: (target.value || undefined) as typeof form })}
    >
      <option value="">Overview</option>
      <option value="single">Single states</option>
      <option value="machine">State machines</option>
      {isCircuit && <option value="circuit">Circuit</option>}
    </select>
  );
  return (
    <Suspense fallback={<div className="pane" />}>
      {form === 'machine' ? (
        <MachinePane forms={forms} />
      ) : form === 'circuit' ? (
        <CircuitPane forms={forms} />
      ) : (
        <StatesPane key={String(isProduct)} {...props} forms={forms} />
      )}
    </Suspense>
  );
}
