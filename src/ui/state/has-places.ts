/** Whether a text may be a drawing. It is a quick test, which needs none of the drawing's code. */
export function hasPlaces(source: string): boolean {
  return /-- at -?\d/.test(source);
}
