import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { YOSYS_PASSES } from '../services/files';

const cwd = mkdtempSync(path.join(tmpdir(), 'verilog-'));
const run = (program, words, env = process.env) => spawnSync(program, words, { cwd, env, encoding: 'utf8' });
const fixpoint = (words, env?) => run(process.execPath, [path.resolve('build/fixpoint.js'), 'check', ...words], env);
const reportOf = (...words) => JSON.parse(fixpoint([...words, '--json', '--radix', 'decimal']).stdout);

const hasYosys = !run('yosys', ['-V']).error;
// Debian's Yosys brings ABC under this name.
const abc = ['berkeley-abc', 'yosys-abc', 'abc'].find((name) => !run(name, ['-c', 'quit']).error);
if (!hasYosys || !abc) console.warn('Skipped: the tests of Verilog need Yosys and ABC.');

/** Each with a counter, and its value at the end of a shortest counterexample. */
const DESIGNS = [
  ['queue.v', 'count', '5'],
  ['crossroads.sv', 'ticks', '9'],
  ['credit.v', 'credits', '10'],
];

describe.skipIf(!hasYosys || !abc)('with Yosys', () => {
  test.each(DESIGNS.flatMap((design) => [0, 1].map((faulty) => [...design, faulty])))(
    '%s, %s at %s, faulty %i, has ABC’s verdicts in every format',
    (name, counter, last, faulty) => {
      writeFileSync(
        path.join(cwd, name),
        readFileSync(`examples/verilog/${name}`, 'utf8').replace('FAULTY = 0)', `FAULTY = ${faulty})`),
      );
      const script = `read_verilog -sv -formal ${name}; prep -auto-top -flatten; ${YOSYS_PASSES}; write_btor d.btor;
      memory_map; setundef -zero; dffunmap; splitnets -driver; opt_clean; write_smv d.smv; techmap; dffunmap; opt_clean; write_blif d.blif;
      aigmap; delete -output; write_aiger -symbols d.aig; write_aiger -zinit z.aig`;
      expect(run('yosys', ['-q', '-p', script.replace(/\s+/g, ' ')]).stderr).toBe('');
      const said = run(abc, ['-c', 'read z.aig; pdr -a']).stdout;
      const count = Number(/All = (\d+)/.exec(said)[1]);
      expect(said).toMatch(/Undecided = 0/);
      const wanted = Array.from({ length: count }, (_, output) =>
        String(!new RegExp(`Output +${output} was asserted`).test(said)),
      );
      expect(wanted.includes('false')).toBe(faulty === 1);

      const [{ fixes }] = reportOf('d.smv').diagnostics;
      writeFileSync(path.join(cwd, 'd.smv'), fixes[0].edits[0].text + readFileSync(path.join(cwd, 'd.smv'), 'utf8'));
      for (const file of [name, 'd.aig', 'd.blif', 'd.btor', 'd.smv']) {
        const { properties } = reportOf(file);
        expect(
          properties.map(({ verdict }) => verdict),
          file,
        ).toEqual(wanted);
        const state = properties.find(({ trace }) => trace)?.trace.states.at(-1) ?? {};
        expect(Object.entries(state).find(([key]) => key.endsWith(counter))?.[1], file).toBe(faulty ? last : undefined);
      }
    },
  );

  test('an assertion is reported at its line, beside CTL over the design’s names', () => {
    const file = path.resolve('examples/verilog/queue.v');
    const line =
      readFileSync(file, 'utf8')
        .split('\n')
        .findIndex((row) => row.includes('assert (count')) + 1;
    const { properties } = reportOf(
      file,
      '--top',
      'queue',
      '--param',
      'FAULTY=1',
      '--spec',
      'AG (full -> EF count = 0)',
    );
    expect(properties).toMatchObject([
      { file, line, column: 5, text: 'assert (count <= 4)', verdict: 'false' },
      {},
      { verdict: 'true' },
    ]);
  });

  test.each([
    ['my café (copy 2).v', 'utf8', ''],
    ['marked.v', 'utf8', '\ufeff'],
    ['wide.v', 'utf16le', '\ufeff'],
  ])('an assertion in %s is found at its line', (file, encoding, mark) => {
    writeFileSync(path.join(cwd, file), `${mark}module m(input a);\r\nalways @* assert (a);\r\nendmodule`, encoding);
    expect(reportOf(file).properties).toMatchObject([{ file, line: 2, text: 'assert (a)', verdict: 'false' }]);
  });

  test('an asynchronous reset and an assumption count, and two clocks are refused', () => {
    const design = (body) =>
      writeFileSync(
        path.join(cwd, 'my design.v'),
        `module m(input a, b, up); reg [1:0] n = 0; reg k = 0; ${body} endmodule`,
      );
    const counts = 'always @(posedge a or posedge b) if (b) n <= 0; else n <= n + up; always @* assert (n < 3);';
    const statuses = [
      counts,
      `${counts} always @* assume (n < 2 || !up);`,
      `${counts} always @(negedge a) k <= !k;`,
      'wire',
    ].map((body) => {
      design(body);
      return fixpoint(['my design.v']).status;
    });
    expect(statuses).toEqual([1, 0, 2, 2]);
  });
});

test('without Yosys, the command says how to get it', () => {
  const { stderr, status } = fixpoint([path.resolve('examples/verilog/queue.v')], { PATH: cwd });
  expect([stderr, status]).toEqual([expect.stringContaining('apt install yosys'), 2]);
});
