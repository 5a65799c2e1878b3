// Data as `LENGTH/BASE64URL` of deflated JSON. The length tells a cut from damage, which zlib's checksum finds.
import { MAX_BYTES } from '../../../state/document';
import { LinkFault } from './fault';

/** Deflate shrinks a thousandfold at most, so a piece this small cannot overshoot the limit by much. */
const PIECE_BYTES = 1024;

type Bytes = Uint8Array<ArrayBuffer>;

function toBase64Url(bytes: Bytes): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Bytes {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (character) => character.charCodeAt(0));
}

async function inflate(bytes: Bytes): Promise<string> {
  let offset = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller): void {
      controller.enqueue(bytes.subarray(offset, offset + PIECE_BYTES));
      offset += PIECE_BYTES;
      if (offset >= bytes.length) controller.close();
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > MAX_BYTES) {
      reader.cancel().catch(() => undefined);
      throw new LinkFault('too-large');
    }
    text += decoder.decode(piece.value, { stream: true });
  }
  return text + decoder.decode();
}

export async function pack(data: unknown): Promise<string> {
  const json = new Blob([JSON.stringify(data)]);
  if (json.size > MAX_BYTES) throw new LinkFault('too-large');
  const deflated = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const text = toBase64Url(new Uint8Array(deflated));
  // Chat and mail programs take a final `-` or `_` for punctuation, and leave it out of the link.
  return `${text.length}/${text}${/[-_]$/.test(text) ? 'x' : ''}`;
}

/** Whatever follows the stated length, such as a sentence's full stop, is ignored. */
export async function unpack(payload: string): Promise<unknown> {
  if (/^\d*$/.test(payload)) throw new LinkFault('cut-off');
  const [, length, text] = /^(\d+)\/(.*)$/s.exec(payload) ?? [];
  if (text === undefined) throw new LinkFault('corrupt');
  if (text.length < Number(length)) throw new LinkFault('cut-off');
  try {
    return JSON.parse(await inflate(fromBase64Url(text.slice(0, Number(length)))));
  } catch (error) {
    throw error instanceof LinkFault ? error : new LinkFault('corrupt');
  }
}
