function field(value: string): string {
  // A spreadsheet would run a cell that starts like a formula. A plain negative number is harmless.
  const isFormula = /^(\s*[=+\-@]|[\t\r])/.test(value) && !/^-\d+(\.\d+)?$/.test(value);
  const text = isFormula ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function toCsv(rows: readonly (readonly string[])[]): string {
  return rows.map((row) => `${row.map(field).join(',')}\r\n`).join('');
}
