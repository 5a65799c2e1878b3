import { Download, FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatOrder, parseOrder } from '../../../services/files';
import { useQuery } from '../../state/asking';
import { chooseOptions, useOptions } from '../../state/choose-options';
import { useViewCommands } from '../../state/command-registry';
import { useApp } from '../../state/store';
import { IconButton } from '../../widgets/controls';
import { plural } from '../../widgets/format';
import { Message, ResultPane, Waiting } from '../../widgets/Pane';
import { SortableList } from '../../widgets/SortableList';
import { pickTexts } from '../../widgets/saving/pick-texts';
import { saveFile } from '../../widgets/saving/save-file';
import { useTrial } from './use-trial';

/** Sifting would soon undo it. */
function adoptOrder(order: readonly string[]): void {
  chooseOptions({ order, sifting: false });
}

/** The variable order that the check ended with, from the top of the BDDs. */
export function OrderPane(): ReactElement {
  const results = useApp((state) => state.results);
  const isOwn = typeof useOptions().order === 'object';
  const { answer: bits = [], failure } = useQuery('order', results && {});
  const current = bits.map(({ label }) => label);
  const [trial, tryOrder] = useTrial('order', current);
  const labels = trial ?? current;
  const statistics = results?.statistics;

  function read(): void {
    pickTexts(false, ({ text }) => {
      const known = new Set(bits.flatMap(({ label, variable }) => [label, variable]));
      const order = parseOrder(text);
      if (!order.some((name) => known.has(name))) throw new Error('It names no variable of this model.');
      adoptOrder(order);
    });
  }

  const when = (): boolean => labels.length > 0;
  const open = { id: 'order.open', title: 'Read an order from a .ord file', when, run: read };
  const save = {
    id: 'order.save',
    title: 'Save the order as a .ord file',
    when,
    run: () => saveFile('.ord', formatOrder(labels.map((label) => ({ label })))),
  };
  const adopt = {
    id: 'order.adopt',
    title: 'Use this order of the variables',
    keys: ['Shift+U'],
    when: () => trial !== null,
    run: () => adoptOrder(labels),
  };
  useViewCommands([open, save, adopt]);
  const tools = when() && (
    <>
      <IconButton label={open.title} icon={FolderOpen} onClick={open.run} />
      <IconButton label={save.title} icon={Download} onClick={save.run} />
    </>
  );
  return (
    <ResultPane view="order" title="Variable order" tools={tools}>
      {!results && <Waiting what="its order" />}
      {results && !when() && <Message>{failure}</Message>}
      {when() && (
        <SortableList
          label="Bits, from the top of the BDDs"
          names={labels}
          onReorder={tryOrder}
          describe={(index) => labels[index]}
          row={(index) => (
            <>
              <code title={labels[index]}>{labels[index]}</code>
              <small className="muted">{index + 1}</small>
            </>
          )}
        />
      )}
      <footer className="pane-footer order-footer">
        {trial && (
          <>
            <button type="button" className="button primary" title="Check again, without sifting" onClick={adopt.run}>
              Use this order
            </button>
            <button type="button" className="button quiet" onClick={() => tryOrder(null)}>
              Put back
            </button>
          </>
        )}
        {!trial && statistics?.relationNodes !== undefined && (
          <span title="Counted in the kernel, which has complement edges">
            Relation: {plural(statistics.relationNodes, 'kernel node')}
          </span>
        )}
        {!trial && isOwn && (
          <button
            type="button"
            className="action"
            onClick={() => chooseOptions({ order: undefined, sifting: undefined })}
          >
            Back to auto
          </button>
        )}
      </footer>
    </ResultPane>
  );
}
