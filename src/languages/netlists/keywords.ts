const words = (list: string): string[] => list.split(' ');

/** For colouring. `.bench` and BLIF keywords are read in either case, and their comments start with `#`. */
export const NETLIST_KEYWORDS = {
  bench: {
    declarations: words('INPUT OUTPUT'),
    gates: words('DFF DFF0 DFF1 DFFRSE MUX AND NAND OR NOR XOR XNOR NXOR NOT INV BUF BUFF LUT VDD GND'),
  },
  blif: {
    commands: words('.model .inputs .outputs .clock .names .latch .subckt .conn .barbuf .cname .blackbox .exdc .end'),
    /** Timing, area and annotations, which say nothing about behaviour. */
    ignored: words(
      '.area .delay .wire_load_slope .wire .input_arrival .default_input_arrival .output_required ' +
        '.default_output_required .input_drive .default_input_drive .output_load .default_output_load ' +
        '.max_input_load .default_max_input_load .and_gate_delay .cycle .clock_event .attr .attrib .param ' +
        '.latch_order .code',
    ),
    latchTypes: words('re fe ah al as'),
  },
  aiger: {
    headers: words('aag aig'),
    /** The letters that start a line of the symbol table. A `c` alone starts the comments. */
    symbols: words('i l o b c j f'),
  },
};
