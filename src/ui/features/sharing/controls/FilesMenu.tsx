import './controls.css';
import { Check, ChevronDown, Files } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement } from 'react';
import { type Command, shortcutLabel } from '../../../state/command-registry';
import { GRADE, useDialog } from '../../../state/dialogs';
import { FILE_COMMANDS } from '../commands';
import { type Listing, listAll, openDraft } from '../drafts/actions';
import { useOpenDraft } from '../workspace';
import { useStored } from './use-stored';

const MAX_RECENT = 5;
const { create, open, drafts, rename, duplicate, versions, remove, download, exportSmv, downloadAll } = FILE_COMMANDS;

function listRecent(): Promise<Listing[]> {
  return listAll(MAX_RECENT);
}

function items(...commands: readonly Command[]): ReactElement[] {
  return commands.map((command) => (
    <DropdownMenu.Item
      key={command.id}
      className="menu-item menu-row"
      disabled={command.when?.() === false}
      onSelect={command.run}
    >
      <span>{command.title}</span>
      <kbd aria-hidden>{shortcutLabel(command)}</kbd>
    </DropdownMenu.Item>
  ));
}

function Items(): ReactElement {
  const openId = useOpenDraft();
  return (
    <>
      {items(create, open, GRADE)}
      <DropdownMenu.Separator className="menu-rule" />
      {items(rename, duplicate, versions, download, exportSmv, remove)}
      <DropdownMenu.Separator className="menu-rule" />
      {items(drafts, downloadAll)}
      {useStored(listRecent)?.map(({ id, document }, index) => [
        index === 0 && (
          <DropdownMenu.Label key="label" className="menu-label">
            Recent drafts
          </DropdownMenu.Label>
        ),
        <DropdownMenu.Item
          key={id}
          aria-current={id === openId}
          className="menu-item menu-row"
          onSelect={() => void openDraft(id)}
        >
          <span>{document.name}</span>
          {id === openId && <Check />}
        </DropdownMenu.Item>,
      ])}
    </>
  );
}

export function FilesMenu(): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger className="button quiet">
        <Files /> <span className="wide-only">Files</span> <ChevronDown className="roomy-only" />
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="popup menu files-menu"
          align="start"
          sideOffset={6}
          collisionPadding={8}
          onCloseAutoFocus={(event) => useDialog.getState() && event.preventDefault()}
        >
          <Items />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
