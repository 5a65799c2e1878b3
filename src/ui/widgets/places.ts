import { ADDITIONS_FILE } from '../../services/files';
import type { Location } from '../../services/load';

export function fileTitle(file: string): string {
  return file === ADDITIONS_FILE ? 'Properties' : file;
}

export function describePlace({ file, line }: Location): string {
  return file === undefined ? `line ${line}` : `${fileTitle(file)}, line ${line}`;
}
