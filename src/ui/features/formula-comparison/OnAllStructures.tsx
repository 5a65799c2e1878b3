import { type ReactElement, useEffect, useRef, useState } from 'react';
import { type Comparison, describeComparison } from '../../../services/equivalence';
import { useAnswer } from '../../state/asking';
import { askGrader } from '../../state/grader';
import { checkOptions, useApp } from '../../state/store';
import { FormulaBox } from '../../widgets/FormulaBox';
import { Structure } from '../../widgets/layered/Structure';
import { Message } from '../../widgets/Pane';
import { Working } from '../../widgets/Working';
import { FormulaPair, LETTERS, type Texts } from './FormulaPair';
import { comparisonField } from './open';

/** The open model gives the names their types, if it has them all. */
async function compareEverywhere({ texts, assumption }: { texts: Texts; assumption: string }): Promise<Comparison> {
  const request = { formulas: texts, assumptions: assumption.trim() ? [assumption] : [] };
  const draft = useApp.getState().results?.draft;
  const options = draft && { ...checkOptions(draft), timeoutSeconds: undefined };
  const declared =
    draft && (await askGrader((service) => service.compareFormulas({ ...request, source: draft.source, options })));
  if (declared && !declared.diagnostics.some(({ code }) => code === 'undefined-name')) return declared;
  return askGrader((service) => service.compareFormulas(request));
}

export function OnAllStructures({
  texts,
  assumption,
}: {
  readonly texts: Texts;
  readonly assumption: string;
}): ReactElement {
  const box = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState(assumption);
  useEffect(() => setTyped(assumption), [assumption]);
  const isAsked = texts.every((text) => text.trim() !== '');
  const { answer, failure, waiting } = useAnswer(isAsked ? { texts, assumption } : null, compareEverywhere);
  const problems = waiting ? [] : (answer?.diagnostics.filter(({ severity }) => severity !== 'info') ?? []);
  const problemIn = (text: string): Comparison['diagnostics'][number] | undefined =>
    problems.find(({ formula }) => formula === text);
  return (
    <>
      <FormulaPair
        placeholders={['A formula such as EF p, then Enter', 'Another, such as AF p']}
        texts={texts}
        problems={texts.map(problemIn)}
      />
      <div className="compared">
        <FormulaBox
          ref={box}
          label="Assumption"
          placeholder="An assumption, if any, such as AG (p -> AX p), then Enter"
          icon={<b className="math">if</b>}
          side="below"
          value={typed}
          problem={typed === assumption ? problemIn(assumption) : undefined}
          onChange={setTyped}
          onEnter={() => comparisonField.set({ assumption: typed })}
        />
      </div>
      {answer && answer.status !== 'error' ? (
        <>
          <p className="notice" role="status">
            {describeComparison(answer, LETTERS).join(' ')}
          </p>
          <div className="differences">
            {answer.differences.map((difference) => (
              <section key={difference.holds} className="figure">
                <h3>
                  {LETTERS[difference.holds]} and not {LETTERS[1 - difference.holds]}: a smallest structure
                </h3>
                <Structure difference={difference} />
              </section>
            ))}
          </div>
        </>
      ) : (
        <Message>
          {failure ??
            problems.find(({ formula }) => formula === undefined)?.message ??
            'Give two formulas in CTL or in LTL. They need no model: any other name is a proposition.'}
        </Message>
      )}
      <Working on={waiting} />
    </>
  );
}
