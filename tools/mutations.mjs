// Gives each parser seeded mutations of the project's examples: node bench/mutations.mjs [[FIRST+]COUNT] [PARSER...]
import { fileURLToPath } from 'node:url';
import { bundled } from '../bench/bundle.mjs';

const { PARSERS, surveyMutations } = await import(await bundled('src/languages/testing/mutations.ts'));
const [range = '100000', ...chosen] = process.argv.slice(2);
const [count, first = 0] = range.split('+').map(Number).reverse();
const examples = fileURLToPath(new URL('../examples', import.meta.url));

for (const parser of chosen.length > 0 ? chosen : PARSERS) {
  const { accepted, refused, failures, slowest } = surveyMutations(parser, count, first, examples);
  const longest = `slowest ${Math.round(slowest.milliseconds)} ms`;
  console.log(`${parser}: ${accepted} accepted, ${refused} refused, ${failures.length} failed, ${longest}`);
  for (const { input, reason } of failures.slice(0, 3)) console.log(`${reason}\n${JSON.stringify(input)}\n`);
  if (failures.length > 0) process.exitCode = 1;
}
