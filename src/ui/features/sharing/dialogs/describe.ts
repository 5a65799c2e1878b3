import type { ModelDocument } from '../../../state/document';
import { plural } from '../../../widgets/format';

const times = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function describeTime(time: number): string {
  return times.format(time);
}

export function describeSize({ source, files = {} }: ModelDocument): string {
  const lines = plural(source.trimEnd().split('\n').length, 'line');
  const others = Object.keys(files).length;
  return others > 0 ? `${lines} and ${plural(others, 'other file')}` : lines;
}
