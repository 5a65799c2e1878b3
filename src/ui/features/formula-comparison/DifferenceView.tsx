import './difference.css';
import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useViewCommands } from '../../state/command-registry';
import { select, universeOf } from '../../state/selection';
import { useApp } from '../../state/store';
import { IconButton, Segments } from '../../widgets/controls';
import { Pane, ResultPane } from '../../widgets/Pane';
import type { Texts } from './FormulaPair';
import { OnAllStructures } from './OnAllStructures';
import { OnThisModel } from './OnThisModel';
import { closeComparison, comparisonField } from './open';

/** Two formulas, on this model or on all. */
export default function DifferenceView({ texts }: { readonly texts: Texts }): ReactElement {
  const universe = useApp(universeOf);
  const { assumption } = comparisonField.use();
  const close = { id: 'formulas.close', title: 'Close the comparison', keys: ['Escape'], run: closeComparison };
  useViewCommands([close]);
  const tools = (
    <>
      <Segments
        label="Where to compare them"
        value={assumption === undefined ? universe : 'structures'}
        options={{ reachable: 'Reachable', all: 'All states', structures: 'All structures' }}
        onChange={(chosen) => {
          comparisonField.set({ assumption: chosen === 'structures' ? '' : undefined });
          if (chosen !== 'structures' && chosen !== universe) select({ universe: chosen });
        }}
      />
      <IconButton label={close.title} icon={X} onClick={close.run} />
    </>
  );
  const Frame = assumption === undefined ? ResultPane : Pane;
  return (
    <Frame view="difference" title="Compare two formulas" tools={tools}>
      {assumption === undefined ? (
        <OnThisModel texts={texts} universe={universe} />
      ) : (
        <OnAllStructures texts={texts} assumption={assumption} />
      )}
    </Frame>
  );
}
