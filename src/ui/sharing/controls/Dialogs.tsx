import { type ComponentType, lazy, type ReactElement, Suspense } from 'react';
import { type DialogName, useDialog } from '../commands';
import { complain } from '../notices';

const Chosen = lazy<ComponentType<{ readonly name: DialogName }>>(() =>
  import('../dialogs/ChosenDialog').then(
    ({ ChosenDialog }) => ({ default: ChosenDialog }),
    () => {
      complain('A part of the page could not be loaded. Check the connection, and reload.');
      return { default: () => null };
    },
  ),
);

export function Dialogs(): ReactElement {
  const name = useDialog();
  return <Suspense>{name && <Chosen name={name} />}</Suspense>;
}
