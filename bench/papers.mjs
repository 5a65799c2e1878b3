// The figures of docs/measurements.md, as Markdown tables: node bench/papers.mjs [SECTION]... [--seconds N]
// With no section it prints all of them. A preset of the Compare view is a section too, such as preset:fifo.
// It needs `npm run build:command`. Each run is a process of its own, limited to N seconds (default 40).
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const PRESETS = JSON.parse(readFileSync(inProject('src/ui/features/compare/presets.json'), 'utf8'));
const { values: given, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: '40' } },
});
const SECONDS = Number(given.seconds);

/** Časar, Brezočnik and Kapus, Table 1: states, steps, and most nodes with a monolithic and a partitioned relation. */
const ISCAS = {
  s344: [2625, 7, 11966, 19462],
  s349: [2625, 7, 11966, 19462],
  s382: [8865, 151, 48580, 46411],
  's420.1': [65536, 65535, 278572, 282476],
  s444: [8865, 151, 13660, 20863],
  s526: [8868, 151, 19610, 36560],
  s526n: [8868, 151, 19608, 36558],
  s641: [1544, 7, 1299567, 23649],
  s713: [1544, 7, 1299622, 23673],
  s953: [504, 11, 37187, 11987],
  s1196: [2616, 3, 236067, 28788],
  s1238: [2616, 3, 236086, 28810],
};
const MONOLITHIC = { relation: 'monolithic' };
const PARTITIONED = { relation: 'conjunctive', join: 0, schedule: 'casar' };
const AS_STATED = { order: 'stated', sifting: false };

function flagsOf({ parameters = {}, ...options }) {
  const flag = ([name, value]) =>
    typeof value === 'boolean' ? `--${value ? '' : 'no-'}${name}` : [`--${name}`, String(value)];
  return [
    ...Object.entries(options).flatMap(flag),
    ...Object.entries(parameters).flatMap(([name, value]) => ['--param', `${name}=${value}`]),
  ];
}

const reports = new Map();

/** The report with its statistics spread into it, and the seconds of the whole process. Past the limit, nothing. */
function run(file, options, seconds = SECONDS) {
  const command = [
    inProject('build/fixpoint.js'),
    'check',
    inProject(file),
    '--json',
    '--no-traces',
    ...flagsOf(options),
  ];
  const key = command.join(' ');
  if (reports.has(key)) return reports.get(key);
  const start = performance.now();
  const { stdout, stderr, error } = spawnSync(process.execPath, [...command, '--timeout', String(seconds)], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: (seconds + 10) * 1000,
  });
  if (!stdout && error?.code !== 'ETIMEDOUT') throw new Error(`No report from ${key}\n${error ?? stderr}`);
  const report = error ? { status: 'limit' } : JSON.parse(stdout);
  if (report.status !== 'ok' && report.status !== 'limit') throw new Error(`${key}: ${report.diagnostics[0].message}`);
  const elapsed = (performance.now() - start) / 1000;
  reports.set(key, report.status === 'ok' ? { ...report, ...report.statistics, seconds: elapsed } : undefined);
  return reports.get(key);
}

const example = (name, parameters, options = {}) => run(`examples/${name}.cell`, { parameters, ...options });

function figure(value) {
  if (value === undefined) return 'limit';
  const digits = String(value);
  if (!/^\d+$/.test(digits)) return digits;
  if (digits.length <= 12) return Number(value).toLocaleString('en');
  const exponent = [...String(digits.length - 1)].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[digit]).join('');
  return `${(Number(digits.slice(0, 6)) / 1e5).toFixed(2)} × 10${exponent}`;
}

function table(title, heading, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const body = rows.map((row) => line(row.map(figure)));
  console.log([`### ${title}`, '', line(heading), line(heading.map(() => '---')), ...body, ''].join('\n'));
}

/** A figure that the papers fix must come out exactly. */
function expect(what, report, holds) {
  if (report && !holds(report)) {
    console.error(`Wrong: ${what}.`);
    process.exitCode = 1;
  }
  return report;
}

const allTrue = ({ properties }) => properties.every(({ verdict }) => verdict === 'true');
const proved = (what, report) => expect(`a verdict of ${what}`, report, allTrue);

/** The slope of a least-squares line through pairs, on logarithmic axes. */
function exponent(pairs) {
  const logs = pairs.filter(([x, y]) => x > 0 && y > 0).map((pair) => pair.map(Math.log));
  if (logs.length < 2) return '–';
  const mean = (term) => logs.reduce((sum, pair) => sum + term(pair), 0) / logs.length;
  const [x, y] = [mean(([u]) => u), mean(([, v]) => v)];
  return (mean(([u, v]) => (u - x) * (v - y)) / mean(([u]) => (u - x) ** 2)).toFixed(2);
}

/** Effort stands in for time, which depends on the machine. A series ends at its first run past the limit. */
function preset({ title, example: file, parameters, parameter, values, measure, reach, seconds, shared, series }) {
  const shown =
    measure === 'milliseconds' ? (series.some(({ options }) => options.method) ? 'peakNodes' : 'effort') : measure;
  const rows = series.map(({ name, options }) => {
    const figures = [];
    for (const value of values) {
      const all = { ...parameters, ...options.parameters, [parameter]: value };
      const flags = { ...shared, ...options, parameters: all, ...(reach && { reach, depth: false }) };
      const report = proved(
        `${file} by ${name}`,
        run(`examples/${file}`, flags, options.method ? Math.min(seconds, SECONDS) : SECONDS),
      );
      figures.push(report?.[shown]);
      if (!report) break;
    }
    const cells = values.map((_, i) => (i < figures.length ? figures[i] : '–'));
    return [name, ...cells, exponent(figures.map((each, i) => [values[i], each]))];
  });
  table(`${title}: ${shown}`, [parameter, ...values, 'Exponent'], rows);
}

const presetCalled = (id) => preset(PRESETS.find((each) => each.id === id));

const arbiterStates = (n) =>
  expect(
    `the states of the arbiter at n = ${n}`,
    example('arbiter', { n, properties: 'none' }, { reach: true }),
    ({ reachable }) => BigInt(reachable) === BigInt(n + 1) << BigInt(n),
  );
const arbiterProperties = (n, options) =>
  expect(
    `the 3n+1 properties of the arbiter at n = ${n}`,
    example('arbiter', { n, properties: 'families' }, options),
    (report) => allTrue(report) && report.properties.length === 3 * n + 1,
  );
const counter = (n, search) =>
  expect(
    `the states of the counter at n = ${n}`,
    example('updown', { n }, { reach: true, search, ...(search === 'squaring' && { depth: false }) }),
    ({ reachable }) => Number(reachable) === 2 ** n,
  );
const largePipeline = () => proved('the pipeline', example('pipeline', { registers: 8, width: 32 }));
const stack = (width, depth) => proved('the stack', example('stack', { width, depth }, { reach: true, depth: false }));
const LARGE_STACK = [42, 2];

const SECTIONS = {
  iscas() {
    const rows = Object.entries(ISCAS).flatMap(([name, [states, steps, ...nodes]]) => {
      const file = ['netlists/iscas89', 'speed']
        .map((folder) => `../shared/corpus/${folder}/${name}.bench`)
        .find((path) => existsSync(inProject(path)));
      if (!file) return console.error(`Skipped: ${name}.bench is not in ../shared/corpus.`) ?? [];
      const [whole, parts] = [MONOLITHIC, PARTITIONED].map((options) =>
        expect(
          `the states of ${name}`,
          run(file, { ...options, search: 'frontier', reach: true }),
          ({ reachable }) => Number(reachable) === states,
        ),
      );
      const { reachable, depth } = parts ?? whole ?? {};
      return [[name, reachable, steps, depth, nodes[0], whole?.peakNodes, nodes[1], parts?.peakNodes]];
    });
    const peaks = ['Monolithic: their peak', 'ours', 'Partitioned: their peak', 'ours'];
    table('ISCAS’89', ['Circuit', 'States', 'Their steps', 'Our depth', ...peaks], rows);
  },

  counter() {
    const rows = [3, 6, 9, 12, 15, 18, 21].map((n) => {
      const [plain, squared] = [counter(n, 'frontier'), counter(n, 'squaring')];
      expect(`the depth of the counter at n = ${n}`, plain, ({ depth }) => depth === 2 ** (n - 1));
      return [n, squared?.reachable, plain?.depth, plain?.peakNodes, squared?.iterations, squared?.peakNodes];
    });
    table('The up/down counter', ['Bits', 'States', 'Depth', 'Peak nodes', 'Rounds of squaring', 'Peak nodes'], rows);
  },

  arbiter() {
    const counts = [100, 500, 1000].map((n) => {
      const { reachable, iterations, peakNodes } = arbiterStates(n) ?? {};
      return [n, reachable, iterations, peakNodes];
    });
    table('The arbiter’s states', ['Devices', 'States', 'Steps', 'Peak nodes'], counts);
    const checks = [5, 9, 15].map((n) => [
      n,
      3 * n + 1,
      ...[MONOLITHIC, PARTITIONED].map((options) => arbiterProperties(n, options)?.peakNodes),
    ]);
    table('The arbiter’s properties', ['Devices', 'Properties', 'Monolithic', 'Partitioned'], checks);
    const safe = ({ properties }) => properties.flatMap(({ verdict }, device) => (verdict === 'false' ? device : []));
    const ladder = [0, 1, 2, 3].map((k) => {
      const report = example('arbiter', { n: 4, k, properties: 'ladder' });
      expect(`rung ${k} of the ladder`, report, () => safe(report).join() === [...Array(k + 1).keys()].join());
      return [k, report && safe(report).join(', ')];
    });
    table('The fairness ladder', ['k', 'Devices that cannot starve'], ladder);
  },

  pipeline() {
    const rows = [
      ['add', 3],
      ['add', 4],
      ['add', 8],
      ['both', 2],
      ['both', 3],
      ['both', 4],
    ].map(([operations, width]) => {
      const parameters = { pipes: 1, operations, width };
      const [whole, parts] = [MONOLITHIC, { relation: 'conjunctive', join: 0 }].map((options) =>
        proved('the pipeline', run('examples/pipeline.cell', { ...AS_STATED, ...options, parameters })),
      );
      return [operations, width, parts?.stateBits, whole?.relationNodes, parts?.relationNodes];
    });
    table('The pipeline’s relation', ['Operations', 'Width', 'State bits', 'Monolithic', 'Partitioned'], rows);
    presetCalled('pipeline');
    const { stateBits, properties, peakNodes, effort } = largePipeline() ?? {};
    table(
      '8 registers of 32 bits',
      ['State bits', 'Properties', 'Peak nodes', 'Effort'],
      [[stateBits, properties?.length, peakNodes, effort]],
    );
  },

  stack() {
    presetCalled('stack');
    const rows = [[32, 2], LARGE_STACK].map((size) => {
      const { stateBits, reachable, peakNodes, effort } = stack(...size) ?? {};
      return [...size, stateBits, reachable, peakNodes, effort];
    });
    table('Stacks without hazards', ['Width', 'Depth', 'State bits', 'States', 'Peak nodes', 'Effort'], rows);
  },

  times() {
    const rows = [
      ['Arbiter, n = 1,000: its states', '1,100 s', arbiterStates(1000)],
      ['Arbiter, n = 15: 46 properties', '3,603 s', arbiterProperties(15)],
      ['Counter, 21 bits, breadth first', '415 s', counter(21, 'frontier')],
      ['Counter, 21 bits, by squaring', '–', counter(21, 'squaring')],
      ['Pipeline, 8 registers of 32 bits', '4 h 20 min', largePipeline()],
      ['Stack, 32 wide and 2 deep', 'under 1 h', stack(32, 2)],
      [`Stack, ${LARGE_STACK[0]} wide and ${LARGE_STACK[1]} deep`, '–', stack(...LARGE_STACK)],
    ];
    table(
      'Times',
      ['Run', 'The paper', 'Ours'],
      rows.map(([name, theirs, report]) => [name, theirs, report && `${report.seconds.toFixed(1)} s`]),
    );
  },
};

const known = new Set([...Object.keys(SECTIONS), ...PRESETS.map(({ id }) => `preset:${id}`)]);
const stray = positionals.find((name) => !known.has(name));
if (stray !== undefined || !(SECONDS > 0)) {
  console.error(
    stray === undefined ? '--seconds takes a positive number.' : `The sections are ${[...known].join(', ')}.`,
  );
  process.exit(2);
}
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  if (name.startsWith('preset:')) presetCalled(name.slice('preset:'.length));
  else SECTIONS[name]();
}
