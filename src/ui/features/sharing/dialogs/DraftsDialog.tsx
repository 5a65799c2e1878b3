import './dialogs.css';
import { Copy, Download, FilePlus, Pencil, Trash2, Undo2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { closeDialog } from '../../../state/dialogs';
import { complain, dismiss } from '../../../state/notices';
import { IconButton } from '../../../widgets/controls';
import { Modal } from '../../../widgets/Modal';
import { useStored } from '../controls/use-stored';
import { duplicate, type Listing, listAll, newDraft, openDraft, remove, rename, undelete } from '../drafts/actions';
import { DAYS_IN_BIN, emptyBin } from '../drafts/library';
import { announceChange, Sheet } from '../drafts/sheet';
import { download, downloadAll } from '../files/pick';
import { useOpenDraft } from '../workspace';
import { describeSize, describeTime } from './describe';
import { NameForm } from './RenameDialog';

async function renameDraft(id: string, name: string): Promise<void> {
  const sheet = await Sheet.find(id);
  if (sheet) await rename(sheet, name);
}

async function removeForGood(): Promise<void> {
  if (!confirm('Remove the deleted drafts for good? This cannot be undone.')) return;
  dismiss('deletion');
  await emptyBin(Date.now()).then(announceChange, complain);
  // There may be room now for edits that a full store refused.
  await Sheet.saveAll();
}

function DraftRow({ id, document, modified }: Listing): ReactElement {
  const [renaming, setRenaming] = useState(false);
  const isOpen = useOpenDraft() === id;
  const { name } = document;
  if (renaming) {
    return (
      <li>
        <NameForm name={name} onRename={(chosen) => void renameDraft(id, chosen)} onEnd={() => setRenaming(false)} />
      </li>
    );
  }
  return (
    <li>
      <button type="button" className="listed" aria-current={isOpen} onClick={() => openDraft(id).then(closeDialog)}>
        <strong>{name}</strong>
        <span className="muted">
          {modified ? describeTime(modified) : 'Not saved'} · {describeSize(document)}
          {isOpen && ' · open'}
        </span>
      </button>
      <IconButton label={`Rename ${name}`} icon={Pencil} onClick={() => setRenaming(true)} />
      <IconButton label={`Duplicate ${name}`} icon={Copy} onClick={() => void duplicate(document)} />
      <IconButton label={`Download ${name}`} icon={Download} onClick={() => download(document)} />
      <IconButton label={`Delete ${name}`} icon={Trash2} onClick={() => void remove(id)} />
    </li>
  );
}

function Bin({ drafts }: { readonly drafts: readonly Listing[] }): ReactElement {
  return (
    <section aria-label="Deleted drafts">
      <div className="modal-row">
        <h3>Deleted, and kept for {DAYS_IN_BIN} days</h3>
        <button type="button" className="button quiet" onClick={removeForGood}>
          Remove for good
        </button>
      </div>
      <ul className="listing">
        {drafts.map(({ id, document }) => (
          <li key={id}>
            <span className="listed muted">{document.name}</span>
            <button
              type="button"
              className="button"
              aria-label={`Restore ${document.name}`}
              onClick={() => void undelete(id)}
            >
              <Undo2 /> Restore
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

export default function DraftsDialog(): ReactElement {
  const all = useStored(listAll);
  const [filter, setFilter] = useState('');
  const kept = all?.filter(({ deleted }) => !deleted) ?? [];
  const shown = kept.filter(({ document }) => document.name.toLowerCase().includes(filter.toLowerCase()));
  const deleted = all?.filter((draft) => draft.deleted) ?? [];
  return (
    <Modal title="Drafts" description="They are saved as you type, in this browser only. Download them to keep a copy.">
      <div className="modal-row">
        <input
          className="field"
          type="search"
          aria-label="Find a draft"
          placeholder="Find a draft"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
        <button type="button" className="button" onClick={() => newDraft().then(closeDialog)}>
          <FilePlus /> New
        </button>
        <button type="button" className="button" onClick={downloadAll}>
          <Download /> Download all
        </button>
      </div>
      {all && shown.length === 0 && (
        <p className="message">
          {kept.length > 0 ? 'No draft has such a name.' : 'No drafts yet. Edit any model to make one.'}
        </p>
      )}
      <ul className="listing" aria-label="Drafts">
        {shown.map((draft) => (
          <DraftRow key={draft.id} {...draft} />
        ))}
      </ul>
      {deleted.length > 0 && <Bin drafts={deleted} />}
    </Modal>
  );
}
