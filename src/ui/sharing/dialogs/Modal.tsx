import './dialogs.css';
import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import { IconButton } from '../../views/shared/controls';
import { showDialog } from '../commands';

interface ModalProps {
  readonly title: string;
  readonly description: ReactNode;
  readonly narrow?: boolean;
  readonly children: ReactNode;
}

export function closeDialog(): void {
  showDialog(null);
}

export function Modal({ title, description, narrow, children }: ModalProps): ReactElement {
  // A key or a menu opens it, so there is no trigger for the focus to return to.
  const [opener] = useState(() => document.activeElement);
  return (
    <Dialog.Root open onOpenChange={closeDialog}>
      <Dialog.Portal>
        <Dialog.Overlay className="modal-backdrop" />
        <Dialog.Content
          className="modal"
          data-narrow={narrow}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
          onEscapeKeyDown={(event) => (event.target as Element).closest('[data-escapes]') && event.preventDefault()}
        >
          <header>
            <Dialog.Title>{title}</Dialog.Title>
            <Dialog.Description className="muted">{description}</Dialog.Description>
          </header>
          {children}
          <Dialog.Close asChild>
            <IconButton label="Close" icon={X} data-close />
          </Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
