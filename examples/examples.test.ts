import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../src/services/check';
import { EXAMPLES } from '../src/services/examples';

const DOCUMENTS = EXAMPLES.map(({ document }) => document);
const SMV = DOCUMENTS.filter(({ name }) => name.endsWith('.smv'));

/** In SMV, each property follows a comment that begins with "Holds:" or "Fails:". */
function statedVerdicts(text: string): { keyword: string; verdict: string }[] {
  return Array.from(text.matchAll(/^-- (Holds|Fails):.*\n(?:--.*\n)*(\w+)/gm), ([, word, keyword]) => ({
    keyword,
    verdict: String(word === 'Holds'),
  }));
}

test('the gallery offers every example file', () => {
  const files = readdirSync(import.meta.dirname).filter((name) => /\.(smv|cell|bench)$/.test(name));
  expect(DOCUMENTS.map(({ name }) => name).sort()).toEqual(files.sort());
});

test.each(DOCUMENTS)('$name has the verdicts that its comments state', ({ name, source, additions }) => {
  const isCell = name.endsWith('.cell');
  const { status, properties, deadlock } = check(source, { fileName: name, additions, reach: !isCell });
  expect(status).toBe('ok');
  expect(properties.length).toBeGreaterThan(0);
  expect(properties.filter(({ vacuous }) => vacuous)).toEqual([]);
  if (isCell) {
    // These hold until `faulty` is set, except that the arbiter's first device cannot starve.
    const failing = properties.filter(({ verdict }) => verdict !== 'true').map((property) => property.name);
    expect(failing).toEqual(name === 'arbiter.cell' ? ['starves[0]'] : []);
  } else {
    expect(properties.map(({ verdict }) => verdict)).toEqual(
      statedVerdicts(additions ?? source).map(({ verdict }) => verdict),
    );
    expect(deadlock).toBe(name === 'philosophers.smv');
  }
});

test.for(SMV)('NuSMV gives $name the stated verdicts', ({ name, source }, { skip }) => {
  const { NUSMV = '' } = process.env;
  skip(NUSMV === '', 'Set NUSMV to the path of NuSMV.');
  skip(name === 'factoring.smv', 'It is beyond BDDs.');
  const stated = statedVerdicts(source);
  // NuSMV numbers the properties by kind, and within a kind as they are written.
  const inItsOrder = [/^(CTL)?SPEC/, /^LTLSPEC/, /^INVARSPEC/].flatMap((kind) =>
    stated.filter(({ keyword }) => kind.test(keyword)).map(({ verdict }) => verdict),
  );
  const output = execFileSync(NUSMV, ['-int', '-dcx', '-dynamic', path.join(import.meta.dirname, name)], {
    input: 'go\ncheck_property\nshow_property\nquit\n',
    encoding: 'utf8',
    stdio: 'pipe',
    timeout: 30_000,
  });
  const verdicts = Array.from(output.matchAll(/^ +\[(?:CTL|LTL|Invar) +(\w+)/gm), ([, word]) => word.toLowerCase());
  expect(verdicts).toEqual(inItsOrder);
});
