import { binaryAigerToText, isBinaryAiger } from './netlists/aiger-binary';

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

/** Where Windows-1252 differs from Latin-1. Some versions of Node take the one for the other. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
/** DOS ended a text file with this. */
const END_OF_FILE = '\x1A';

/** UTF-8, else Windows-1252, which covers Latin-1. */
function decodeNarrow(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // A file with a byte-order mark is UTF-8 even if some of it is damaged.
    if (bytes[0] === 0xef && bytes[1] === 0xbb) return new TextDecoder('utf-8').decode(bytes);
    const text = new TextDecoder('windows-1252').decode(bytes);
    return text.replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
  }
}

/** A file's text, whichever way it was saved. Binary AIGER becomes its ASCII form. It never throws. */
export function decodeText(bytes: Uint8Array): string {
  if (isBinaryAiger(bytes)) return binaryAigerToText(bytes, decodeNarrow);
  const wide = wideEncoding(bytes);
  const text = wide ? new TextDecoder(wide).decode(bytes) : decodeNarrow(bytes);
  return text.endsWith(END_OF_FILE) ? text.slice(0, -1) : text;
}
