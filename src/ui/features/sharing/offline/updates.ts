import { Workbox } from 'workbox-window';
import { notify } from '../../../state/notices';
import { Sheet } from '../drafts/sheet';

const ASK_EVERY_MILLISECONDS = 60 * 60_000;

/** Does `then` only once the store has every edit. */
async function whenSaved(then: () => void): Promise<void> {
  if (await Sheet.saveAll()) return then();
  const text = 'A new version is ready, but your edits are not saved. Download them, then reload.';
  notify('update', { text, tone: 'caution', action: { label: 'Reload', run: then } });
}

/** Installs the service worker, and offers each new release that it finds. */
export async function workOffline(): Promise<void> {
  const workbox = new Workbox('./service-worker.js');
  let controlled = navigator.serviceWorker.controller !== null;
  let offered = false;
  workbox.addEventListener('waiting', () => {
    offered = true;
    const run = (): void => void whenSaved(() => workbox.messageSkipWaiting());
    notify('update', { text: 'A new version of Fixpoint Lab is ready.', action: { label: 'Update', run } });
  });
  // Every tab follows, because the old release's files are gone from the cache.
  workbox.addEventListener('controlling', () => {
    if (controlled || offered) void whenSaved(() => location.reload());
    controlled = true;
  });
  await workbox.register();
  setInterval(() => workbox.update().catch(() => undefined), ASK_EVERY_MILLISECONDS);
}
