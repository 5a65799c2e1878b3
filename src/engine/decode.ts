// What the page needs to open a file. It imports no reader.
export { ADDITIONS_FILE } from '../languages/additions';
export { decodeText } from '../languages/decode';
export { detectLanguage, isNetlist } from '../languages/detect';
export { LIMITS } from '../languages/limits';
export { NETLIST_KEYWORDS } from '../languages/netlists/keywords';
export { includedPaths } from '../languages/smv/preprocessor/includes';
