import { decodeText, LIMITS } from '../../services/files';

export interface TextFile {
  readonly name: string;
  readonly text: string;
}

export const PAST_FILE_LIMIT = `larger than the file size limit of ${LIMITS.fileSize / 2 ** 20} MB`;

export async function readTextFile(file: File): Promise<TextFile> {
  if (file.size > LIMITS.fileSize) throw new Error(`It is ${PAST_FILE_LIMIT}.`);
  return { name: file.name, text: decodeText(new Uint8Array(await file.arrayBuffer())).replace(/\r\n?/g, '\n') };
}
