import { Check, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { useSaving } from '../drafts/sheet';
import { useOpenDraft } from '../workspace';

export function SaveStatus(): ReactElement | null {
  const id = useOpenDraft();
  const pending = useSaving(({ unsaved }) => unsaved.some((sheet) => sheet.id === id));
  const failed = useSaving(({ fault }) => fault !== null) && pending;
  if (id === null) return null;
  return (
    <span className="save-status roomy-only" data-saved={!pending} data-tone={failed ? 'bad' : undefined}>
      {failed ? <TriangleAlert /> : <Check />} {failed ? 'Not saved' : 'Saved in this browser'}
    </span>
  );
}
