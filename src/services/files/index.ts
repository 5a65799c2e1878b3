// What the page and the command need to open a file and colour it. It imports no reader.
export { ADDITIONS_FILE } from '../../languages/additions';
export { type Bit, wordsAmong } from '../../languages/bit-names';
export { CELL_KEYWORDS } from '../../languages/cells/keywords';
export { decodeText } from '../../languages/decode';
export { detectLanguage, isNetlist } from '../../languages/detect';
export { LIMITS } from '../../languages/limits';
export { NETLIST_KEYWORDS } from '../../languages/netlists/keywords';
export { SMV_KEYWORDS } from '../../languages/smv/keywords';
export { includedPaths } from '../../languages/smv/preprocessor/includes';
export { isVerilog, YOSYS_PASSES } from '../../languages/verilog';
export { toCsv } from './csv';
export { formatOrder, parseOrder } from './order-file';
export { LAB_MODES, TAB_IDS, VIEWS } from './view-names';
