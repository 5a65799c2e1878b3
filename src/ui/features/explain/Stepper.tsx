import { Unbroken } from '../../widgets/Unbroken';
import '../../widgets/stepper.css';
import './explain.css';
import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import type { IterateExplanation } from '../../../services/explain';
import { shorten, subscript } from '../../../services/explain';
import { useShownQuery } from '../../state/asking';
import { commandHint, useViewCommands } from '../../state/command-registry';
import type { Steps } from '../../state/explained';
import { type Focus, letterOf, useFocus } from '../../state/focus';
import { select, selectSubject } from '../../state/selection';
import { openInner, openNextInner } from '../../state/stepping';
import { useApp } from '../../state/store';
import { Segments, Switch } from '../../widgets/controls';
import { formatCount, formatStates } from '../../widgets/format';
import { abbreviate, withoutTrue } from './abbreviate';
import { SatControls } from './SatControls';
import { Transport } from './Transport';

const PRODUCT_NOTE =
  'The model runs beside the automaton. The formula is false if an initial state is left at the fixpoint.';

function UniverseSwitch({ focus: { universe, steps } }: { readonly focus: Focus }): ReactElement {
  const counted = useApp((state) => state.results?.reachable !== undefined);
  useViewCommands([
    {
      id: 'universe',
      title: 'Switch between reachable states and all states',
      keys: ['U'],
      when: () => counted,
      run: () => select({ universe: universe === 'all' ? 'reachable' : 'all' }),
    },
  ]);
  const label = `The states that ${steps?.of.kind === 'reachability' ? 'are drawn' : 'sets range over'}`;
  return (
    <Segments
      label={label}
      value={universe}
      options={{ reachable: 'Reachable', all: 'All states' }}
      disabled={!counted}
      onChange={(chosen) => select({ universe: chosen })}
    />
  );
}

function Tally({
  iterate: { states, added, removed },
  steps,
  iteration,
}: {
  iterate: IterateExplanation;
  steps: Steps;
  iteration: number;
}): ReactElement {
  const letter = letterOf(steps);
  const isFixpoint = steps.kind === 'least' || steps.kind === 'greatest';
  const converged = isFixpoint && iteration > 0 && added === '0' && removed === '0';
  const changes = [
    added !== '0' && `${formatCount(added)} new`,
    removed !== '0' && `${formatCount(removed)} dropped`,
  ].filter(Boolean);
  return (
    <>
      <b>{formatStates(states)}</b>
      {iteration > 0 && !converged && `, ${changes.join(', ') || 'no change'}`}
      {converged && (
        <span className="badge look-true converged">
          <Check /> {letter}
          {subscript(iteration)} = {letter}
          {subscript(iteration - 1)}: fixpoint
        </span>
      )}
    </>
  );
}

function InnerFixpoints({ names }: { readonly names: readonly string[] }): ReactElement {
  const open = useApp(({ explained, selection }) => (explained?.inner ? selection.inner?.constraint : undefined));
  const outer = useApp(({ selection, explained }) =>
    Math.max(1, Math.min(selection.iteration ?? 1, (explained?.outer?.length ?? 0) - 1)),
  );
  const command = {
    id: 'step.inner',
    title: 'Open the next inner fixpoint, or close the last',
    keys: ['O'],
    run: openNextInner,
  };
  useViewCommands([command]);
  return (
    <div className="inner-fixpoints">
      <span className="muted">Open Z{subscript(outer)}’s inner fixpoint for</span>
      {[...names.entries()].map(([index, name]) => (
        <Switch
          key={index}
          on={index === open}
          hint={commandHint(command)}
          onChange={(on) => openInner(on ? index : null)}
        >
          h{subscript(index + 1)}: {shorten(name.replace(/^(FAIRNESS|JUSTICE) /, ''), 40)}
        </Switch>
      ))}
      {open !== undefined && (
        <button type="button" className="action" onClick={() => openInner(null)}>
          Back to the outer one
        </button>
      )}
    </div>
  );
}

function Controls({ focus, steps }: { readonly focus: Focus; readonly steps: Steps }): ReactElement {
  const { iteration, live } = focus;
  const { outer, part, formula, product } = useApp((state) => state.explained) ?? {};
  const { answer, request, failure } = useShownQuery(
    'iterate',
    live || steps.of.kind === 'script' ? null : { of: steps.of, iteration },
  );
  const iterate = JSON.stringify(request?.of) === JSON.stringify(steps.of) ? answer : undefined;
  const isInner = steps !== outer;
  // The operand of μ or ν is the equation itself.
  const operands =
    outer && part && /^[AE]/.test(part.operator) ? part.operands.flatMap((id) => formula?.parts[id] ?? []) : [];
  const { apply, glossary } = product
    ? { apply: withoutTrue, glossary: [] }
    : abbreviate(outer?.equation ?? '', operands);
  return (
    <>
      <div className="equations">
        <p className="math definition" title={steps.equation}>
          {product && 'In the product: '}
          <Unbroken text={apply(steps.equation)} />
          {glossary.length > 0 && (
            <small>
              where <Unbroken text={glossary.join(' and ')} />
            </small>
          )}
        </p>
        <UniverseSwitch focus={focus} />
      </div>
      <div className="iterate" role="status">
        <p className="math current" data-long={apply(steps.equation).length > 56} title={iterate?.equation}>
          {iterate ? <Unbroken text={apply(iterate.equation)} /> : focus.name}
        </p>
        <p className="tally-line">
          {live ? 'The search goes on…' : failure}
          {iterate && request && <Tally iterate={iterate} steps={steps} iteration={request.iteration} />}
        </p>
      </div>
      <Transport
        iteration={iteration}
        last={steps.length - 1}
        note={product && !isInner ? PRODUCT_NOTE : apply(steps.note)}
      />
      {outer && outer.inner.length > 0 && <InnerFixpoints names={outer.inner} />}
    </>
  );
}

/** The iterates of the selected fixpoint, one at a time. */
export function Stepper(): ReactElement | null {
  const focus = useFocus();
  if (!focus) return null;
  return (
    <div className="stepper perishable" data-view="stepper">
      {focus.steps?.of.kind === 'script' ? (
        <SatControls script={focus.steps.of.script} iteration={focus.iteration} />
      ) : focus.steps ? (
        <Controls focus={focus} steps={focus.steps} />
      ) : (
        <div className="equations">
          <p className="muted">
            This subformula needs no fixpoint of its own. Choose a temporal operator, or{' '}
            <button type="button" className="action" onClick={() => selectSubject('reachability')}>
              step through the reachable states
            </button>
            .
          </p>
          <UniverseSwitch focus={focus} />
        </div>
      )}
    </div>
  );
}
