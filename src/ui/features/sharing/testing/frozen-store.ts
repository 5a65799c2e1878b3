export interface FrozenStore {
  readonly name: string;
  readonly version: number;
  readonly stores: readonly {
    readonly name: string;
    readonly options: IDBObjectStoreParameters;
    readonly indexes: Readonly<Record<string, string | undefined>>;
    readonly records: readonly unknown[];
  }[];
}

/** Builds the database as the release of its day left it. It needs nothing else, so it can run in a page. */
export function thaw({ name, version, stores }: FrozenStore): Promise<void> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(name, version);
    request.onupgradeneeded = (): void => {
      for (const { name, options, indexes, records } of stores) {
        const store = request.result.createObjectStore(name, options);
        for (const [index, keyPath] of Object.entries(indexes)) store.createIndex(index, keyPath as string);
        for (const record of records) store.add(record);
      }
    };
    request.onsuccess = (): void => resolve(request.result.close());
    request.onerror = (): void => reject(request.error);
  });
}
