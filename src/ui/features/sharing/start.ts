import { registerCommands } from '../../state/command-registry';
import { useApp } from '../../state/store';
import { FILE_COMMANDS, SHARE } from './commands';
import { useSaving } from './drafts/sheet';
import type { OtherFiles } from './files/pick';
import { acceptFiles } from './files/pick';
import { startWorkspace } from './workspace';

const OFFLINE_DELAY_MILLISECONDS = 3000;

/** Waits for the first results, so that filling the cache does not hold them up. */
function goOfflineSoon(): void {
  const delay = setTimeout(start, OFFLINE_DELAY_MILLISECONDS);
  const unsubscribe = useApp.subscribe(({ results }) => results && start());
  function start(): void {
    clearTimeout(delay);
    unsubscribe();
    // Where there can be no service worker, the page works as it is.
    import('./offline/updates').then(({ workOffline }) => workOffline()).catch(() => undefined);
  }
}

/** A browser that is short of space may clear a site's store, unless it has agreed not to. */
function askToKeepDrafts(): void {
  const unsubscribe = useSaving.subscribe(() => {
    unsubscribe();
    navigator.storage?.persist?.().catch(() => undefined);
  });
}

/** Resolves when the first model is open. */
export async function startSharing(others: OtherFiles): Promise<void> {
  registerCommands([...Object.values(FILE_COMMANDS), SHARE]);
  acceptFiles(others);
  askToKeepDrafts();
  if (import.meta.env.PROD) goOfflineSoon();
  await startWorkspace();
}
