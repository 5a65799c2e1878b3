import { closeDialog } from '../state/dialogs';
import './modal.css';
import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import { IconButton } from './controls';

interface ModalProps {
  readonly title: string;
  readonly description: ReactNode;
  readonly narrow?: boolean;
  /** For a field that stays in place over a list that scrolls. */
  readonly wide?: boolean;
  readonly onClose?: () => void;
  readonly children: ReactNode;
}

export function Modal({ title, description, narrow, wide, onClose = closeDialog, children }: ModalProps): ReactElement {
  // A key or a menu opens it, so there is no trigger for the focus to return to.
  const [opener] = useState(() => document.activeElement);
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="modal-backdrop" />
        <Dialog.Content
          className="modal"
          data-narrow={narrow}
          data-wide={wide}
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
