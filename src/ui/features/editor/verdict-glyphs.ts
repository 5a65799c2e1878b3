import { isInText } from '../../state/problems';
import type { Run } from '../../state/run';
import { LOOKS, type Look, lookOf } from '../../widgets/verdicts';
import { type editor, Range } from './monaco';

/** A module's property has a verdict for each instance; its line shows the first of these that applies. */
const GRAVITY: readonly Look[] = ['false', 'pending', 'unknown', 'unsupported', 'vacuous', 'true'];

export interface Glyph {
  /** The property that the line stands for. */
  readonly index: number;
  readonly look: Look;
}

export function glyphsByLine({ properties, pending }: Run, file?: string): Map<number, Glyph> {
  const glyphs = new Map<number, Glyph>();
  properties.forEach((property, index) => {
    if (!isInText(property, file)) return;
    const look = lookOf(property, pending.has(index));
    const rival = glyphs.get(property.line);
    if (!rival || GRAVITY.indexOf(look) < GRAVITY.indexOf(rival.look)) glyphs.set(property.line, { index, look });
  });
  return glyphs;
}

export function verdictDecorations(results: Run, file?: string): editor.IModelDeltaDecoration[] {
  return [...glyphsByLine(results, file)].map(([line, { look }]) => ({
    range: new Range(line, 1, line, 1),
    options: {
      glyphMarginClassName: `verdict-glyph look-${look}`,
      glyphMarginHoverMessage: { value: LOOKS[look].label },
    },
  }));
}
