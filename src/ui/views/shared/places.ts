import type { Location } from '../../../engine';
import { ADDITIONS_FILE } from '../../../engine/places';

export function fileTitle(file: string): string {
  return file === ADDITIONS_FILE ? 'Properties' : file;
}

export function describePlace({ file, line }: Location): string {
  return file === undefined ? `line ${line}` : `${fileTitle(file)}, line ${line}`;
}
