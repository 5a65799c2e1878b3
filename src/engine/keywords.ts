export { CELL_KEYWORDS } from '../languages/cells/keywords';
export { NETLIST_KEYWORDS } from '../languages/netlists/keywords';
export { SMV_KEYWORDS } from '../languages/smv/keywords';
