import { explainField } from './field';
import './explain.css';
import { Diff, ListTree } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { PropertyResult } from '../../../services/check';
import type { FormulaExplanation } from '../../../services/explain';
import { commandHint, useViewCommands } from '../../state/command-registry';
import type { Explained } from '../../state/explained';
import { selectNextPart, showTrace } from '../../state/selection';
import { useApp } from '../../state/store';
import { IconButton, Switch, VerdictBadge } from '../../widgets/controls';
import { formatCount, formatStates } from '../../widgets/format';
import { SaveMenu } from '../../widgets/saving/SaveMenu';
import { TablePicture } from '../../widgets/saving/TablePicture';
import { lookOf } from '../../widgets/verdicts';
import { COMPARE_FORMULAS } from '../formula-comparison';
import { Caveats, DeadlockLink } from './Caveats';
import { FormulaLine } from './FormulaLine';
import { FormulaTree, treeRows } from './FormulaTree';

/** A longer formula gets the pane's whole width. */
const LONG_FORMULA = 72;

function sentence(text: string): string {
  return /[.…]$/.test(text) ? text : `${text}.`;
}

function evidenceName({ verdict, vacuous, parts: [whole] }: FormulaExplanation): string | undefined {
  const isExistential = whole.operator.startsWith('E');
  if (verdict === 'false') return isExistential ? 'Evidence' : 'Counterexample';
  return verdict === 'true' && isExistential && !vacuous ? 'Witness' : undefined;
}

function Formula({
  explained,
  formula,
  property,
}: {
  explained: Explained;
  formula: FormulaExplanation;
  property?: PropertyResult;
}): ReactElement {
  const [expanded, setExpanded] = useState(false);
  const wanted = useApp((state) => state.selection.part);
  const keepsBdd = explainField.use().bdd;
  const { parts } = formula;
  const evidence = evidenceName(formula);
  const selected = explained.part ?? (wanted === null ? undefined : parts[wanted]);
  const { reading, states } = selected ?? parts[0];
  const tree = {
    id: 'formula.tree',
    title: 'Show or hide the tree of subformulas',
    keys: ['T'],
    run: () => setExpanded(!expanded),
  };
  const why = {
    id: 'formula.why',
    title: 'Show the evidence for the verdict',
    keys: ['W'],
    run: () => showTrace(explained.subject),
  };
  useViewCommands([
    { id: 'formula.next', title: 'Next subformula', keys: ['.'], run: () => selectNextPart(1) },
    { id: 'formula.previous', title: 'Previous subformula', keys: [','], run: () => selectNextPart(-1) },
    tree,
    why,
  ]);
  return (
    <>
      <div className="formula-head" data-long={parts[0].text.length > LONG_FORMULA - (explained.automaton ? 20 : 0)}>
        <VerdictBadge look={lookOf(property ?? formula, false)} value={property?.value} />
        <FormulaLine formula={formula} selected={selected?.id} />
        {evidence && (
          <button type="button" className="button" title={commandHint(why)} onClick={why.run}>
            {evidence}
          </button>
        )}
        {typeof explained.automaton === 'object' && (
          <Switch
            on={!keepsBdd}
            hint="Show the automaton in place of the BDD"
            onChange={(on) => explainField.set({ bdd: !on || undefined })}
          >
            Automaton
          </Switch>
        )}
        <IconButton
          label="Tree of subformulas"
          title={commandHint(tree)}
          icon={ListTree}
          aria-pressed={expanded}
          onClick={tree.run}
        />
        <IconButton
          label={COMPARE_FORMULAS.title}
          title={commandHint(COMPARE_FORMULAS)}
          icon={Diff}
          onClick={COMPARE_FORMULAS.run}
        />
        <SaveMenu
          name="formula"
          shortcut="Shift+F"
          picture={() => <TablePicture rows={treeRows(parts)} caption={`Of ${formatStates(formula.states)}.`} />}
          rows={() => treeRows(parts)}
        />
      </div>
      {expanded ? (
        <FormulaTree parts={parts} selected={selected?.id} />
      ) : (
        <p className="reading">
          <span title={reading}>
            {formula.kind === 'invar' && !selected
              ? 'An invariant must hold in every state that the search reaches.'
              : `${selected && selected.id > 0 ? 'This part' : 'It'} says: ${sentence(reading)}`}
          </span>{' '}
          {states !== undefined && explained.outer?.of.kind !== 'script' && (
            <span className="muted">
              True in {formatCount(states)} of {formatStates(formula.states)}.
            </span>
          )}
          {typeof explained.automaton === 'string' && <span className="muted">{explained.automaton}</span>}
          {wanted === null && parts.length > 1 && parts[0].states !== undefined && (
            <small className="muted hint">Click any subformula</small>
          )}
        </p>
      )}
      <Caveats subject={explained.subject} formula={formula} />
    </>
  );
}

function SearchHeading({ deadlock }: { readonly deadlock: boolean }): ReactElement {
  const hasProperties = useApp(({ results }) => (results?.properties.length ?? 0) > 0);
  return (
    <>
      <div className="formula-head">
        <p className="formula-line">Reachable states</p>
      </div>
      <p className="reading">
        {deadlock ? 'One of them has no successor.' : 'From the initial states, add successors until nothing is new.'}{' '}
        {deadlock && <DeadlockLink />}
        {!deadlock && hasProperties && <span className="muted">Choose a property to explain it.</span>}
      </p>
    </>
  );
}

/** The selected property as a formula to click on, with what it says and what its verdict hides. */
export function FormulaView(): ReactElement | null {
  const explained = useApp((state) => state.explained);
  const tried = useApp((state) => state.selection.tried);
  const subject = explained?.subject;
  const property = useApp(({ results }) => (typeof subject === 'number' ? results?.properties[subject] : undefined));
  const pending = useApp(({ results }) => typeof subject === 'number' && results?.pending.has(subject) === true);
  if (!explained) return null;
  const { formula, failure } = explained;
  const isFormula = formula && formula.parts.length > 0;
  const trouble =
    (failure && property?.engine
      ? `BDDs cannot show this formula, which another engine decided. ${failure}`
      : failure) ??
    formula?.diagnostics[0]?.message ??
    (pending ? 'This property is still being checked.' : property?.reason);
  return (
    <div className="formula perishable" data-view="formula">
      {isFormula && <Formula explained={explained} formula={formula} property={property} />}
      {!isFormula && (subject === 'reachability' || subject === 'deadlock') && (
        <SearchHeading deadlock={subject === 'deadlock'} />
      )}
      {!isFormula && (property || subject === 'tried') && (
        <div className="formula-head">
          {property && <VerdictBadge look={lookOf(property, pending)} value={property.value} />}
          <p className="formula-line math">{property?.text ?? tried}</p>
        </div>
      )}
      {(failure || !isFormula) && trouble && (
        <div className="caveat" data-tone={failure || !property ? 'bad' : 'plain'} role="status">
          <p>{trouble}</p>
        </div>
      )}
    </div>
  );
}
