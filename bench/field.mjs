// Asks the debugger about every deadlock and every false property of the corpus's public models, and lints each.
// Usage: node bench/field.mjs [--print] [--only TEXT]
import { readdirSync, readFileSync } from 'node:fs';
import { bundled } from './bundle.mjs';

const FOLDER = '../shared/corpus/field';
const only = process.argv.includes('--only') ? process.argv.at(-1) : '';
const print = process.argv.includes('--print') ? console.log : () => {};
const { check, why, lint, decodeText } = await import(await bundled('bench/debugged.ts'));
const options = { timeoutSeconds: 30 };
const tally = {
  models: 0,
  deadlocks: 0,
  conflicts: 0,
  failures: 0,
  stories: 0,
  withSuspects: 0,
  linted: 0,
  withFindings: 0,
};
const seconds = [];

for (const file of readdirSync(FOLDER, { recursive: true })
  .filter((name) => name.endsWith('.smv') && name.includes(only))
  .sort()) {
  const source = decodeText(readFileSync(`${FOLDER}/${file}`));
  const report = check(source, { ...options, reach: true, depth: false, traces: false });
  if (report.status !== 'ok') continue;
  tally.models++;
  const failing = report.properties.flatMap(({ verdict }, index) => (verdict === 'false' ? [index] : []));
  for (const subject of [...(report.deadlock ? ['deadlock'] : []), ...failing]) {
    const start = performance.now();
    const { status, diagnostics, property, story, causes, fairness } = why(source, subject, options);
    seconds.push((performance.now() - start) / 1000);
    const [asked, answered] = subject === 'deadlock' ? ['deadlocks', 'conflicts'] : ['failures', 'stories'];
    const isAnswered = (subject === 'deadlock' ? causes : story).length > 0;
    tally[asked]++;
    if (isAnswered) tally[answered]++;
    else console.log(`Nothing on ${file}, ${subject}: ${status} ${diagnostics.at(-1)?.message ?? ''}`);
    if (subject !== 'deadlock' && causes.length > 0) tally.withSuspects++;
    print(
      JSON.stringify({
        file,
        subject,
        text: property?.text,
        story,
        causes: causes.slice(0, 3),
        fairness,
        seconds: seconds.at(-1),
      }),
    );
  }
  const { status, complete, diagnostics } = lint(source, options);
  const findings = diagnostics.filter(({ code }) => /never|constant-variable|irrelevant/.test(code));
  if (complete) tally.linted++;
  else console.log(`Lint is not complete on ${file}: ${status} ${diagnostics.at(-1)?.message ?? ''}`);
  if (findings.length > 0) tally.withFindings++;
  print(JSON.stringify({ file, findings }));
}
seconds.sort((a, b) => a - b);
const at = (share) => seconds[Math.floor(share * (seconds.length - 1))].toFixed(2);
console.log(tally, `seconds for one answer: median ${at(0.5)}, nine in ten ${at(0.9)}, most ${at(1)}`);
