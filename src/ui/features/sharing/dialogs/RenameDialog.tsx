import { type ReactElement, useEffect, useRef } from 'react';
import { closeDialog } from '../../../state/dialogs';
import { splitName } from '../../../state/file-names';
import { Modal } from '../../../widgets/Modal';
import { rename } from '../drafts/actions';
import { openSheet } from '../workspace';

interface NameFormProps {
  readonly name: string;
  readonly onRename: (name: string) => void;
  readonly onEnd: () => void;
}

export function NameForm({ name, onRename, onEnd }: NameFormProps): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    field.current?.focus();
    field.current?.setSelectionRange(0, splitName(name)[0].length);
  }, [name]);
  return (
    <form
      className="modal-row"
      data-escapes
      onKeyDown={({ key }) => key === 'Escape' && onEnd()}
      onSubmit={(event) => {
        event.preventDefault();
        const chosen = field.current?.value.trim();
        if (chosen && chosen !== name) onRename(chosen);
        onEnd();
      }}
    >
      <input
        ref={field}
        className="field"
        aria-label="Name"
        defaultValue={name}
        maxLength={200}
        spellCheck={false}
        required
      />
      <button type="submit" className="button primary">
        Rename
      </button>
    </form>
  );
}

export default function RenameDialog(): ReactElement {
  const sheet = openSheet();
  return (
    <Modal title="Rename" description="A name that another draft has gets a number." narrow>
      <NameForm name={sheet.document.name} onRename={(name) => void rename(sheet, name)} onEnd={closeDialog} />
    </Modal>
  );
}
