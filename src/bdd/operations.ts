// The kernel's operations in the shape that `Heap.run` takes, which needs no closure for each call.
import { type Bdd, FALSE, TRUE } from './handle';
import type { NodeTable } from './table';

export const literal = (table: NodeTable, variable: number): Bdd => table.make(table.levelOf[variable], FALSE, TRUE);
export const and = ({ kernel }: NodeTable, f: Bdd, g: Bdd): Bdd => kernel.and(f, g);
export const intersects = ({ kernel }: NodeTable, f: Bdd, g: Bdd): Bdd => kernel.intersects(f, g);
export const ite = ({ kernel }: NodeTable, f: Bdd, g: Bdd, h: Bdd): Bdd => kernel.ite(f, g, h);
export const andExists = ({ kernel }: NodeTable, f: Bdd, g: Bdd, cube: Bdd): Bdd => kernel.andExists(f, g, cube);
export const primedAndExists = ({ kernel }: NodeTable, f: Bdd, g: Bdd, cube: Bdd): Bdd =>
  kernel.primedAndExists(f, g, cube);
export const constrain = ({ kernel }: NodeTable, f: Bdd, care: Bdd): Bdd => kernel.constrain(f, care);
export const restrict = ({ kernel }: NodeTable, f: Bdd, care: Bdd): Bdd => kernel.restrict(f, care);
