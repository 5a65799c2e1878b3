// The n-queens constraint, built in the same steps as queens.c. Prints the number of solutions.
import { type Bdd, BddManager, FALSE, not, TRUE } from '../src/bdd';

const size = Number(process.argv[2]);
const bdd = new BddManager({ maxBytes: 2 ** 32 });
const cells = Array.from({ length: size * size }, (_, cell) => cell);
const queens = cells.map(() => bdd.variable(bdd.addVariables(1)[0]));
const row = (cell: number): number => Math.floor(cell / size);

function attacks(a: number, b: number): boolean {
  const rows = Math.abs(row(a) - row(b));
  const columns = Math.abs((a % size) - (b % size));
  return a !== b && (rows === 0 || columns === 0 || rows === columns);
}

function rowHasQueen(index: number): Bdd {
  return bdd.fold(queens.slice(index * size, (index + 1) * size), FALSE, (f, queen) => bdd.or(f, queen));
}

function isSafe(cell: number): Bdd {
  const attacked = cells.filter((other) => attacks(cell, other));
  return bdd.or(
    not(queens[cell]),
    bdd.fold(attacked, TRUE, (f, other) => bdd.and(f, not(queens[other]))),
  );
}

const filled = bdd.fold(cells.slice(0, size), TRUE, (f, index) => bdd.and(f, rowHasQueen(index)));
const board = bdd.fold(cells, filled, (f, cell) => bdd.and(f, isSafe(cell)));
console.log(String(bdd.count(board, cells.length)));
