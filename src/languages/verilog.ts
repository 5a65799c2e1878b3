// Verilog is read by Yosys, which writes it out as BTOR2.

/** After the design is elaborated: one module, in which a step is a tick and an asynchronous reset acts at once. */
export const YOSYS_PASSES = 'async2sync; dffunmap';

export function isVerilog(text: string): boolean {
  return (
    text.includes('endmodule') &&
    /\bmodule\s+[\w\\]/.test(text) &&
    /\b(input|reg|wire|logic|always)\b/.test(text) &&
    !/^\s*(MODULE|VAR)\b/m.test(text)
  );
}

/** A name that a shell or Yosys would read as anything else is left for the user to fill in. */
export function yosysCommand(fileName = ''): string {
  const [, name = 'design', ending = 'v'] = /(?:^|[\\/])(\w[\w.-]*)\.(s?v)$/.exec(fileName) ?? [];
  return `yosys -p "read_verilog -sv -formal ${name}.${ending}; prep -auto-top -flatten; ${YOSYS_PASSES}; write_btor ${name}.btor"`;
}
