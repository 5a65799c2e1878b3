import { useEffect, useState } from 'react';
import { useSaving } from '../drafts/sheet';

/** What `read` finds in the store, read again whenever any tab changes it. `read` must be the same at each render. */
export function useStored<Item>(read: () => Promise<Item[]>): Item[] | undefined {
  const [items, setItems] = useState<Item[]>();
  useEffect(() => {
    let latest = 0;
    async function load(): Promise<void> {
      const request = ++latest;
      const found = await read().catch(() => []);
      if (request === latest) setItems(found);
    }
    void load();
    return useSaving.subscribe(load);
  }, [read]);
  return items;
}
