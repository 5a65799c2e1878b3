const POST_HEADER = 32;

/** Where a TrueType font's tables are, by tag. */
function tablesOf(font: Buffer): Record<string, { readonly offset: number; readonly length: number }> {
  const records = Array.from({ length: font.readUInt16BE(4) }, (_, i) => 12 + 16 * i);
  return Object.fromEntries(
    records.map((at) => [
      font.toString('latin1', at, at + 4),
      { offset: font.readUInt32BE(at + 8), length: font.readUInt32BE(at + 12) },
    ]),
  );
}

/** Looks a character up in the font's segment map (format 4). */
function glyphOf(font: Buffer, cmap: number, code: number): number {
  const maps = Array.from(
    { length: font.readUInt16BE(cmap + 2) },
    (_, i) => cmap + font.readUInt32BE(cmap + 8 + 8 * i),
  );
  const map = maps.find((at) => font.readUInt16BE(at) === 4);
  if (map === undefined) throw new Error('The font has no character map of format 4.');
  const stride = font.readUInt16BE(map + 6);
  let end = map + 14;
  while (font.readUInt16BE(end) < code) end += 2;
  const [start, delta, range] = [1, 2, 3].map((column) => font.readUInt16BE(end + 2 + column * stride));
  if (code < start) return 0;
  const glyph = range === 0 ? code : font.readUInt16BE(end + 2 + 3 * stride + range + 2 * (code - start));
  return (glyph + delta) & 0xffff;
}

/** A copy of a TrueType font in which all other glyphs are zeros: they draw nothing, and compress to nothing. */
export function keepGlyphs(font: Buffer, codes: readonly number[]): Buffer {
  const { cmap, glyf, head, loca, maxp, post } = tablesOf(font);
  const kept = new Set(codes.map((code) => glyphOf(font, cmap.offset, code)));
  const isLong = font.readUInt16BE(head.offset + 50) === 1;
  const offsetOf = (glyph: number): number =>
    glyf.offset +
    (isLong ? font.readUInt32BE(loca.offset + 4 * glyph) : 2 * font.readUInt16BE(loca.offset + 2 * glyph));
  const copy = Buffer.from(font);
  for (let glyph = 0; glyph < font.readUInt16BE(maxp.offset + 4); glyph++) {
    if (!kept.has(glyph)) copy.fill(0, offsetOf(glyph), offsetOf(glyph + 1));
  }
  // Version 3 of this table has no names for glyphs.
  copy.writeUInt32BE(0x30000, post.offset);
  return copy.fill(0, post.offset + POST_HEADER, post.offset + post.length);
}
