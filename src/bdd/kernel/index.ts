// The kernel's hot loops, in AssemblyScript. `../webassembly.ts` has their types as the host sees them.
export { and, intersects } from './and';
export { andExists } from './and-exists';
export { listLowResults, sweep } from './collect';
export { constrain, restrict } from './constrain';
export { ite } from './ite';
export { density, textbookSize } from './measure';
export { placeLevels, placeNodes, placeTables } from './memory';
export { primedAndExists } from './primed-and-exists';
export { substitute } from './substitute';
export { finishSwaps, nodeCount, reference, setLevel, startSwaps, swap } from './swap';
export { forgetMarks, listLevels, postOrder, startVisits, visit } from './traverse';
export { make, nodeEnd, rehash } from './unique';
