const files = import.meta.glob<string>('../../../../../examples/published/*.txt', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Every text that the gallery has ever held, by its hash. `npm run archive` adds to it. */
export const PUBLISHED: ReadonlyMap<string, string> = new Map(
  Object.entries(files).map(([path, text]) => [path.replace(/^.*\/|\.txt$/g, ''), text]),
);
