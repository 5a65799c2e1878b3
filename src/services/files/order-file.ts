// NuSMV's `.ord` files: a variable or one of its bits (`x.0`) on each line, from the top of the order.

export function parseOrder(text: string): string[] {
  return text.replace(/--.*/g, '').split(/\s+/).filter(Boolean);
}

export function formatOrder(bits: readonly { readonly label: string }[]): string {
  return bits.map(({ label }) => `${label}\n`).join('');
}
