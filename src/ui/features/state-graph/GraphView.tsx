import type { ReactElement } from 'react';
import type { SetReference, StateGraph } from '../../../services/explain';
import { useAnswer } from '../../state/asking';
import { type Focus, useFocus } from '../../state/focus';
import { useApp } from '../../state/store';
import type { GraphActions } from './GraphDrawing';
import { GraphPane } from './GraphPane';
import { type Marks, markSet, sizeOf } from './marks';

function useSetMarks(graph?: StateGraph): Marks | undefined {
  const focus = useFocus();
  const { source, formula, part } = useApp((state) => state.explained) ?? {};
  const showsInvariant =
    focus && source && !part && formula?.kind === 'invar' && formula.parts[0]?.states !== undefined;
  const invariant: SetReference | undefined = showsInvariant
    ? { kind: 'subformula', of: { source, id: 0 }, universe: focus.universe }
    : undefined;
  // A group has one id in either universe, but its marks go by its size.
  const ids = graph?.nodes.map((node) => `${node.id} ${sizeOf(node)}`).join('\n');
  const request = graph && focus && { set: focus.set, before: focus.before, universe: focus.universe, invariant, ids };
  const { answer, request: answered } = useAnswer(request ?? null, (wanted) =>
    markSet(graph as StateGraph, wanted, wanted.invariant),
  );
  return answered?.ids === ids ? answer : undefined;
}

function wordsFor({ steps, name }: Focus): GraphActions['words'] {
  if (!steps)
    return { in: `satisfies ${name.length > 24 ? 'the subformula' : name}`, partly: 'some do', out: 'does not' };
  return {
    in: `in ${name}`,
    partly: 'partly in',
    ...(steps.kind !== 'greatest' && { added: 'new' }),
    ...(steps.kind !== 'least' && { removed: 'dropped' }),
    out: 'outside',
  };
}

/** The Kripke structure, coloured by the selected set. */
export function GraphView(): ReactElement {
  const focus = useFocus();
  return <GraphPane words={focus ? wordsFor(focus) : {}} useMarks={useSetMarks} />;
}
