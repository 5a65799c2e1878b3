// The SAT kernel beside MiniSat, on random formulas and on unrollings that ABC makes of the corpus's circuits.
// Usage: node bench/sat-kernel.mjs
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { bundled } from './bundle.mjs';

const FOLDER = '../shared/corpus/hardware';
const CYCLES = 20;
const SECONDS = 3;
const { Solver } = await import(await bundled('src/sat/index.ts'));
const file = `${mkdtempSync(`${tmpdir()}/sat-`)}/formula.cnf`;

function timed(work) {
  const start = performance.now();
  return [work(), (performance.now() - start) / 1000];
}

function byMiniSat() {
  const { status } = spawnSync('minisat', ['-no-pre', '-verb=0', file], {
    timeout: SECONDS * 1000,
    killSignal: 'SIGKILL',
  });
  return { 10: true, 20: false }[status];
}

function byOurs() {
  const [, variables, body] = /^p cnf (\d+) .*?\n(.*)/ms.exec(readFileSync(file, 'utf8'));
  const solver = new Solver();
  const literals = Array.from({ length: Number(variables) + 1 }, () => solver.newLiteral());
  const deadline = performance.now() + 4 * SECONDS * 1000;
  let clause = [];
  for (const number of body.trim().split(/\s+/).map(Number)) {
    if (number !== 0) clause.push(literals[Math.abs(number)] ^ Number(number < 0));
    else [, clause] = [solver.add(clause), []];
  }
  solver.begin({ assumptions: [] });
  for (;;) {
    const answer = solver.search(1e6);
    if (answer !== undefined || performance.now() > deadline) return answer;
  }
}

let state = 1;
function random(below) {
  state = (state * 48_271) % 2_147_483_647;
  return state % below;
}

const tally = { true: 0, false: 0, wrong: 0 };
for (let formula = 0; formula < 200; formula++) {
  const variables = 100 + random(80);
  const literal = () => (1 + random(variables)) * (random(2) ? 1 : -1);
  const clauses = Array.from(
    { length: Math.round(4.26 * variables) },
    () => `${literal()} ${literal()} ${literal()} 0\n`,
  );
  writeFileSync(file, `p cnf ${variables} ${clauses.length}\n${clauses.join('')}`);
  const theirs = byMiniSat();
  tally[theirs === byOurs() ? theirs : 'wrong']++;
}
console.log(`Random formulas: ${tally.true} satisfiable, ${tally.false} not, ${tally.wrong} answered differently`);

const ratios = [];
for (const name of readdirSync(FOLDER).filter((name, index) => name.endsWith('.aig') && index % 2 === 0)) {
  spawnSync('berkeley-abc', ['-c', `read ${FOLDER}/${name}; fold; frames -F ${CYCLES} -i; orpos; write_cnf ${file}`]);
  const [theirs, theirSeconds] = timed(byMiniSat);
  // The shortest runs measure reading alone.
  if (theirs === undefined || theirSeconds < 0.05) continue;
  const [ours, seconds] = timed(byOurs);
  tally.wrong += Number(ours === !theirs);
  ratios.push(seconds / theirSeconds);
  console.log(
    name,
    theirs,
    `MiniSat ${theirSeconds.toFixed(2)} s, ours ${seconds.toFixed(2)} s${ours === undefined ? ', unfinished' : ''}`,
  );
}
const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
console.log(
  `${mean.toFixed(2)} times MiniSat's time over ${ratios.length} unrollings (geometric mean), ${tally.wrong} wrong`,
);
process.exitCode = Number(tally.wrong > 0);
