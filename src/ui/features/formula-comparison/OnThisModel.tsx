import '../../widgets/bdd/bdd.css';
import type { ReactElement } from 'react';
import type { StateTable, Universe } from '../../../services/explain';
import { useAnswer } from '../../state/asking';
import { useApp } from '../../state/store';
import { StatesTable } from '../../widgets/bdd/StatesTable';
import { formatStates } from '../../widgets/format';
import { Message, Waiting } from '../../widgets/Pane';
import { describeState } from '../../widgets/Values';
import { Working } from '../../widgets/Working';
import { compare, exampleOf, type Side } from './compare';
import { FormulaPair, LETTERS, type Texts } from './FormulaPair';

function conclusion([first, second]: readonly Side[], range: string): string {
  const [hasFirst, hasSecond] = [first, second].map(({ only }) => only?.states !== '0');
  if (hasFirst && hasSecond) return `Neither implies the other in ${range}.`;
  if (!hasFirst && !hasSecond)
    return `f and g agree in ${range}. “All structures” tells whether they do in every model.`;
  return `${hasFirst ? 'g implies f' : 'f implies g'} in ${range}, but not the other way round.`;
}

function Only({ table, at }: { readonly table: StateTable; readonly at: number }): ReactElement {
  const title = `${LETTERS[at]} and not ${LETTERS[1 - at]}`;
  const example = table.rows.length > 0 ? exampleOf(table) : undefined;
  const isPartial = example && Object.keys(example).length < table.columns.length;
  return (
    <section className="figure" aria-label={title}>
      <h3>
        {title}: {formatStates(table.states)}
      </h3>
      {example && (
        <p>
          For example, {isPartial ? 'any state' : 'the state'} {Object.keys(example).length > 0 && 'with '}
          <code>{describeState(example)}</code>
        </p>
      )}
      <StatesTable table={table} />
    </section>
  );
}

/** The states in which one of two formulas holds and the other does not. */
export function OnThisModel({ texts, universe }: { readonly texts: Texts; readonly universe: Universe }): ReactElement {
  const hasResults = useApp(({ results }) => results !== null);
  const { answer: sides, failure, waiting } = useAnswer(hasResults ? { texts, universe } : null, compare);
  return (
    <>
      <FormulaPair
        texts={texts}
        placeholders={[
          'A formula over the model’s names, then Enter',
          'Another. For p, q and the like, choose All structures',
        ]}
        problems={waiting ? [] : (sides?.map(({ problem }) => problem) ?? [])}
        notes={sides?.map(({ states }) => states && formatStates(states))}
      />
      {!hasResults && <Waiting what="where formulas differ" />}
      {sides?.[0].only ? (
        <>
          <p className="notice" role="status">
            {conclusion(sides, universe === 'all' ? 'all states of this model' : 'the reachable states')}
          </p>
          <div className="differences perishable">
            {sides.map(({ only }, at) => only && <Only key={LETTERS[at]} table={only} at={at} />)}
          </div>
        </>
      ) : (
        hasResults && (
          <Message>
            {failure ?? 'Give two formulas, to see the states in which one holds and the other does not.'}
          </Message>
        )
      )}
      <Working on={waiting} />
    </>
  );
}
