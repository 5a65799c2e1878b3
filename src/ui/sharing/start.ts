import { registerBanner } from '../app/banners';
import { registerCommands } from '../app/command-registry';
import { useLab } from '../state/store';
import { FILE_COMMANDS, SHARE } from './commands';
import { Notices } from './controls/Notices';
import { useSaving } from './drafts/sheet';
import { acceptDrops } from './files/pick';
import { PRESENT, WHILE_PRESENTING } from './presenting';
import { startWorkspace } from './workspace';

const OFFLINE_DELAY_MILLISECONDS = 3000;

/** Waits for the first results, so that filling the cache does not hold them up. */
function goOfflineSoon(): void {
  const delay = setTimeout(start, OFFLINE_DELAY_MILLISECONDS);
  const unsubscribe = useLab.subscribe(({ results }) => results && start());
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
export async function startSharing(): Promise<void> {
  registerBanner('sharing', Notices);
  registerCommands([...Object.values(FILE_COMMANDS), SHARE, PRESENT, ...WHILE_PRESENTING]);
  acceptDrops();
  askToKeepDrafts();
  if (import.meta.env.PROD) goOfflineSoon();
  await startWorkspace();
}
