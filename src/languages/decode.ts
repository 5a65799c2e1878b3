// Both the browser and Node have this, and the engine is compiled without either's types.
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows in the zero halves of its ASCII characters.
  const sample = bytes.subarray(0, 512);
  const zeros = [0, 1].map((parity) => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (zeros[1] > sample.length / 4 && zeros[1] > 8 * zeros[0]) return 'utf-16le';
  if (zeros[0] > sample.length / 4 && zeros[0] > 8 * zeros[1]) return 'utf-16be';
  return undefined;
}

/** A file's text: UTF-8 or UTF-16, else Windows-1252, which covers Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
