// Times the four ways to check an invariant on the modular examples: node bench/modular.mjs [PATTERN] [SECONDS]
// PATTERN picks rows by "example method"; SECONDS limits each run (default 60). A row ends at its first run past that.
// It needs `npm run build:command`. Times are the processor time of the whole process.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const [pattern = '', seconds = '60'] = process.argv.slice(2);
const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const TELL_TIME = 'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.cpuUsage())))';
const EXAMPLES = [
  { name: 'fifo', fixed: ['m=6'], parameter: 'n', sizes: [5, 10, 20, 50, 100, 200] },
  { name: 'modulo-counter', fixed: [], parameter: 'n', sizes: [4, 8, 10, 12, 16, 32, 64, 128] },
  { name: 'tree-arbiter', fixed: [], parameter: 'levels', sizes: [2, 3, 4, 5, 6, 7, 8] },
];

/** Only a localized proof is given the auxiliary invariants, as in the paper. */
function time({ name, fixed, parameter }, method, size) {
  const parameters = [...fixed, `${parameter}=${size}`, `auxiliary=${method === 'localized' ? 'TRUE' : 'FALSE'}`];
  const flags = [
    '--json',
    '--method',
    method,
    '--timeout',
    seconds,
    ...parameters.flatMap((each) => ['--param', each]),
  ];
  const command = [inProject('build/fixpoint.js'), 'check', inProject(`examples/${name}.cell`), ...flags];
  const { stdout, stderr } = spawnSync(process.execPath, ['--import', TELL_TIME, ...command], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const { status, properties } = JSON.parse(stdout);
  if (status === 'limit') return undefined;
  if (status !== 'ok' || properties.some(({ verdict }) => verdict !== 'true'))
    throw new Error(`${name} is not proved by ${method} at ${parameter} = ${size}.`);
  const { user, system } = JSON.parse(stderr);
  return (user + system) / 1e6;
}

for (const example of EXAMPLES) {
  for (const method of ['forward', 'backward', 'quotient', 'localized']) {
    const label = `${example.name} ${method}`;
    if (!new RegExp(pattern).test(label)) continue;
    process.stdout.write(`${label.padEnd(25)} ${example.parameter} =`);
    for (const size of example.sizes) {
      const elapsed = time(example, method, size);
      process.stdout.write(`  ${size}: ${elapsed === undefined ? 'limit' : `${elapsed.toFixed(2)} s`}`);
      if (elapsed === undefined) break;
    }
    process.stdout.write('\n');
  }
}
