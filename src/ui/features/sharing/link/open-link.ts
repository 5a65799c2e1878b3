import { type ModelDocument, withUsualBudgets } from '../../../state/document';
import { canShow } from '../../../state/draft';
import { readLink } from './link';

export const UNKNOWN_KIND = 'This is a newer kind of document than this copy of Fixpoint Lab can open.';

/** A link's document, fit to be shown. Otherwise it throws an error with a message for the user. */
export async function openLink(fragment: string): Promise<ModelDocument> {
  const document = await readLink(fragment);
  if (!canShow(document)) throw new Error(UNKNOWN_KIND);
  return withUsualBudgets(document);
}

/** The address of one of the site's pages; the empty name is the full app. */
export function pageAddress(page: string, fragment: string): string {
  // Not every host answers for a folder, so an address that names index.html keeps it.
  const path = page || (location.pathname.endsWith('/index.html') ? 'index.html' : './');
  return `${new URL(path, location.href).href}#${fragment}`;
}
