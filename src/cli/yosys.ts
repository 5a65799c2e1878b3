// Verilog, by way of Yosys and BTOR2.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { PropertyResult } from '../services/check';
import { YOSYS_PASSES } from '../services/files';
import { UsageError } from './exit';
import { readSource } from './read-source';

const PLACE = /([^\s|;][^|;]*?):(\d+)\.(\d+)-(\d+)\.(\d+)/g;
const ABSENT =
  'Verilog is read by Yosys, which is not installed. Get it with "apt install yosys" or "brew install yosys", or from https://github.com/YosysHQ/oss-cad-suite-build.';

export interface VerilogFlags {
  readonly top?: string;
  readonly param?: Readonly<Record<string, string>>;
  readonly include?: readonly string[];
  readonly timeout?: number;
}

/** Words of the user's that go into a script must be nothing but names and numbers. */
function scriptFor({ top, param = {} }: VerilogFlags): string {
  const words = [top ?? 'top', ...Object.entries(param).flat()];
  const odd = words.find((word) => !/^[\w$']+$/.test(word));
  if (odd !== undefined) throw new UsageError(`"${odd}" is no name or number of Verilog.`);
  const values = Object.entries(param).map(([name, value]) => ` -chparam ${name} ${value}`);
  if (!top && values.length > 0) throw new UsageError('With --param, name the top module by --top.');
  // Every named signal is kept, since a formula may ask about one that no assertion reads.
  const elaborate = `hierarchy -check ${top ? `-top ${top}` : '-auto-top'}${values.join('')}; proc; setattr -set keep 1 w:* w:$* %d`;
  return `${elaborate}; prep -flatten; ${YOSYS_PASSES}; write_btor -i clocks.txt design.btor`;
}

/** BTOR2 has no clocks: all registers take every step. Yosys lists their edges apart, and gives each alias a line of its own. */
function hasOneClock(btor: string, edges: string): boolean {
  const aliases = new Map(
    [...btor.matchAll(/^(\d+) uext \d+ (\d+) 0\b/gm)].map(([, alias, signal]) => [alias, signal]),
  );
  const clocks = [...edges.matchAll(/^(posedge|negedge|event) (\d+)/gm)].map(
    ([, edge, id]) => `${edge} ${aliases.get(id) ?? id}`,
  );
  return clocks.every((clock) => clock === clocks[0] && !clock.startsWith('event'));
}

/** Yosys takes no byte-order mark, UTF-16 or lone carriage return, so such a file goes to it as a plain copy. */
function readablePath(file: string, copy: string): string {
  const text = readSource(file).replace(/\r(?!\n)/g, '\n');
  const ascii = (each: string): string => each.replace(/[\u0080-\uffff]/g, '');
  const raw = readFileSync(file, 'utf8');
  if (!raw.startsWith('\ufeff') && ascii(raw) === ascii(text)) return path.resolve(file);
  writeFileSync(copy, text);
  return copy;
}

/** Yosys writes "_" or "?" for a space, and some versions for each byte beyond ASCII. */
const visible = (name: string): string => name.replace(/(?:[^!-~]|[?;_])+/g, '_');

export class VerilogDesign {
  readonly btor: string;
  /** The user's name for each file, by the one that Yosys knows. */
  private readonly files: ReadonlyMap<string, string>;

  constructor(file: string, flags: VerilogFlags) {
    const cwd = mkdtempSync(path.join(tmpdir(), 'fixpoint-'));
    try {
      this.files = new Map(
        [file, ...(flags.include ?? [])].map((each, i) => [readablePath(each, path.join(cwd, `${i}.sv`)), each]),
      );
      const words = ['-q', '-f', 'verilog -sv -formal', '-p', scriptFor(flags), ...this.files.keys()];
      const timeout = flags.timeout && Math.min(2 ** 31 - 1, Math.ceil(1000 * flags.timeout));
      const { error, status, stderr } = spawnSync('yosys', words, {
        cwd,
        encoding: 'utf8',
        timeout,
        maxBuffer: 2 ** 28,
      });
      if (error)
        throw new UsageError(
          (error as NodeJS.ErrnoException).code === 'ENOENT' ? ABSENT : `Yosys did not finish: ${error.message}`,
        );
      const said = [...this.files].reduce((text, [known, own]) => text.replaceAll(known, own), stderr.trim());
      if (status !== 0) throw new UsageError(`Yosys cannot read the design.\n${said}`);
      if (said) console.error(said);
      this.btor = readFileSync(path.join(cwd, 'design.btor'), 'utf8');
      if (!hasOneClock(this.btor, readFileSync(path.join(cwd, 'clocks.txt'), 'utf8')))
        throw new UsageError(
          'The design has several clocks, or uses both edges of one. Only a single edge of a single clock is supported.',
        );
    } finally {
      rmSync(cwd, { recursive: true, force: true });
    }
  }

  /** An assertion, at its place in the Verilog and in its own words. Yosys gives the places of the instances round it too. */
  locate(property: PropertyResult): PropertyResult {
    if (property.formula !== undefined || property.file !== undefined) return property;
    const line =
      this.btor
        .split('\n', property.line)
        .at(-1)
        ?.replace(/^\d+ bad \d+/, '') ?? '';
    for (const [, name, ...numbers] of line.matchAll(PLACE)) {
      const file = [...this.files].find(([known]) => visible(known).endsWith(visible(name)))?.[1] ?? name;
      if (!existsSync(file)) continue;
      const [first, , endLine, endColumn] = numbers.map(Number);
      const lines = readSource(file)
        .split(/\r\n?|\n/)
        .slice(first - 1, endLine);
      const passage = lines.with(-1, lines.at(-1)?.slice(0, endColumn - 1) ?? '').join('\n');
      const start = [...passage.matchAll(/\bassert\b/g)].at(-1)?.index;
      if (start === undefined) continue;
      const before = passage.slice(0, start).split('\n');
      const place = { line: first + before.length - 1, column: (before.at(-1)?.length ?? 0) + 1, endLine, endColumn };
      return {
        ...property,
        ...place,
        file,
        text: passage.slice(start).replace(/\s+/g, ' ').replace(/;$/, ''),
      };
    }
    return property;
  }
}
