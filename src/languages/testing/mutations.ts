// Damages the project's own examples, to see that no reader throws or hangs on the result.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { Random } from '../../model/testing/random';
import { decodeText } from '../../services/files';
import { diagnose } from '../../services/language';
import type { ReadOptions } from '../reader';
import { asAscii, asBinary, asBlif, circuits } from './circuits';

export const PARSERS = ['smv', 'macros', 'cell', 'bench', 'additions', 'blif', 'aiger', 'binary aiger'] as const;
export type Parser = (typeof PARSERS)[number];

const MACROS = `#include "size.h"
#define step(v, by) ((v) + by) mod N
#define both(a) a ## 0 & a ## 1
#if defined(N) && N * 2 > 5
#define START 1
#elif 0
#error too small
#else
#undef START
#endif
MODULE main /* a counter */
VAR x : 0 .. N-1; p0 : boolean; p1 : boolean;
ASSIGN init(x) := START; next(x) := step(step(x, 1), \\
 START);
SPEC AG (both(p) -> x < N)
`;
const FILES = { 'size.h': '#ifndef N\n#define N 4\n#endif\n' };
const INTRUDERS = [
  ...'()[]{},;:=.-#"\\/*!\n\r\0 019',
  '--',
  '/--',
  '99999999999',
  '→',
  '–',
  '“',
  '\u200B',
  '__proto__',
];

/** The samples, with a character for each byte where they are binary. */
function samplesOf(parser: Parser, examples: string): string[] {
  const ending = (extension: string): string[] =>
    readdirSync(examples)
      .filter((name) => name.endsWith(extension))
      .sort()
      .map((name) => readFileSync(path.join(examples, name), 'utf8'));
  const made = fc.sample(circuits, { seed: 1, numRuns: 10 });
  if (parser === 'macros') return [MACROS];
  if (parser === 'additions') return ending('.spec');
  if (parser === 'blif') return made.map(asBlif);
  if (parser === 'binary aiger') return made.map((each) => Buffer.from(asBinary(each)).toString('latin1'));
  if (parser !== 'aiger') return ending(`.${parser}`);
  return [
    ...made.map((each) => `${asAscii(each)}i0 go\nl0 q\nc\nnote\n`),
    'aag 2 1 1 0 0 0 0 1 1\n2\n4 2\n2\n4\n3\n5\nj0 j\n',
  ];
}

function mutate(sample: string, random: Random): string {
  // Comments are dropped, so that the changes fall where they matter.
  const pieces = sample.replace(/(?:--|# ).*/g, '').match(/\w+|\s+|./gs) ?? [];
  for (let changes = 1 + random.below(3); changes > 0 && pieces.length > 0; changes--) {
    const [at, other, length] = [random.below(pieces.length), random.below(pieces.length), 1 + random.below(12)];
    const kind = random.below(12);
    if (kind < 2) pieces.splice(at, 1);
    else if (kind < 3) pieces.splice(at, length);
    else if (kind < 5) pieces.splice(at, 0, ...pieces.slice(other, other + length));
    else if (kind < 7) pieces.splice(at, random.below(2), random.pick(INTRUDERS));
    else if (kind < 8) pieces[at] = String.fromCharCode(random.below(256));
    else if (kind < 11) pieces[at] = random.pick(pieces.filter((piece) => /\w/.test(piece) === /\w/.test(pieces[at])));
    else pieces.length = at;
  }
  return pieces.join('');
}

export interface Survey {
  accepted: number;
  refused: number;
  /** Each input that threw, or got a diagnostic outside its text. */
  readonly failures: { readonly input: string; readonly reason: string }[];
  slowest: { readonly input: string; readonly milliseconds: number };
}

function judge(text: string, options: ReadOptions): boolean {
  const texts: Record<string, string | undefined> = { ...FILES, additions: options.additions };
  const diagnostics = diagnose(text, options);
  for (const { file, line, column, message } of diagnostics) {
    const written = (file ? texts[file] : text)?.split(/\r\n?|\n/)[line - 1];
    if (written === undefined || !(column >= 1 && column <= written.length + 1))
      throw new Error(`Misplaced: ${message}`);
  }
  return diagnostics.every(({ severity }) => severity !== 'error');
}

/** Each mutation has its number for a seed, so a long survey can be made in parts. */
export function surveyMutations(parser: Parser, count: number, first = 0, examples = 'examples'): Survey {
  const samples = samplesOf(parser, examples);
  const [netlist] = samplesOf('bench', examples);
  const survey: Survey = { accepted: 0, refused: 0, failures: [], slowest: { input: '', milliseconds: 0 } };
  for (let seed = first; seed < first + count; seed++) {
    const random = new Random(seed);
    const input = mutate(random.pick(samples), random);
    const start = performance.now();
    try {
      let isAccepted: boolean;
      if (parser === 'additions') isAccepted = judge(netlist, { additions: input });
      else if (parser === 'binary aiger')
        isAccepted = judge(decodeText(Buffer.from(input, 'latin1')), { language: 'aiger' });
      else isAccepted = judge(input, { language: parser === 'macros' ? 'smv' : parser, files: FILES });
      survey[isAccepted ? 'accepted' : 'refused']++;
    } catch (error) {
      survey.failures.push({ input, reason: String((error as Error).stack) });
    }
    const milliseconds = performance.now() - start;
    if (milliseconds > survey.slowest.milliseconds) survey.slowest = { input, milliseconds };
  }
  return survey;
}
