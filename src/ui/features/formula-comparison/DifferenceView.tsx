import '../../widgets/bdd/bdd.css';
import './difference.css';
import { X } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { StateTable } from '../../../services/explain';
import { useAnswer } from '../../state/asking';
import { useViewCommands } from '../../state/command-registry';
import { select, universeOf } from '../../state/selection';
import { useApp } from '../../state/store';
import { StatesTable } from '../../widgets/bdd/StatesTable';
import { IconButton, Segments } from '../../widgets/controls';
import { FormulaBox } from '../../widgets/FormulaBox';
import { formatStates } from '../../widgets/format';
import { Message, ResultPane, Waiting } from '../../widgets/Pane';
import { describeState } from '../../widgets/Values';
import { Working } from '../../widgets/Working';
import { compare, exampleOf, type Side } from './compare';
import { closeComparison, compareFormulas } from './open';

const LETTERS = ['f', 'g'] as const;

function conclusion([first, second]: readonly Side[], range: string): string {
  const [hasFirst, hasSecond] = [first, second].map(({ only }) => only?.states !== '0');
  if (hasFirst && hasSecond) return `Neither implies the other in ${range}.`;
  if (!hasFirst && !hasSecond) return `f and g agree in ${range}. Another model may tell them apart.`;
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
export default function DifferenceView({ texts }: { readonly texts: readonly [string, string] }): ReactElement {
  const universe = useApp(universeOf);
  const hasResults = useApp(({ results }) => results !== null);
  const counted = useApp(({ results }) => results?.reachable !== undefined);
  const boxes = [useRef<HTMLInputElement>(null), useRef<HTMLInputElement>(null)];
  const [typed, setTyped] = useState<readonly string[]>(texts);
  useEffect(() => setTyped(texts), [texts]);
  useEffect(() => boxes[0].current?.focus(), []);
  const { answer: sides, failure, waiting } = useAnswer(hasResults ? { texts, universe } : null, compare);
  const close = { id: 'formulas.close', title: 'Close the comparison', keys: ['Escape'], run: closeComparison };
  useViewCommands([close]);
  const tools = (
    <>
      <Segments
        label="The states to compare in"
        value={universe}
        options={{ reachable: 'Reachable', all: 'All states' }}
        disabled={!counted}
        onChange={(chosen) => select({ universe: chosen })}
      />
      <IconButton label={close.title} icon={X} onClick={close.run} />
    </>
  );
  return (
    <ResultPane view="difference" title="Compare two formulas" tools={tools}>
      {LETTERS.map((letter, at) => (
        <div key={letter} className="compared">
          <FormulaBox
            ref={boxes[at]}
            label={`Formula ${letter}`}
            placeholder={`A formula such as ${at === 0 ? 'EF p' : 'AF p'}, then Enter`}
            icon={<b className="math">{letter}</b>}
            side="below"
            value={typed[at]}
            problem={typed[at] === texts[at] && !waiting ? sides?.[at].problem : undefined}
            onChange={(text) => setTyped(typed.with(at, text))}
            onEnter={() => {
              compareFormulas(typed[0], typed[1]);
              if (typed[1 - at].trim() === '') boxes[1 - at].current?.focus();
            }}
          />
          {typed[at] === texts[at] && sides?.[at].states && (
            <span className="muted">{formatStates(sides[at].states)}</span>
          )}
        </div>
      ))}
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
    </ResultPane>
  );
}
