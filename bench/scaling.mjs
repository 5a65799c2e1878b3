// Reads and checks large models at two sizes, under Node and in a Chromium worker.
// Usage: node bench/scaling.mjs [--no-browser] [SIZE]
import { spawnSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import { findChromium } from '../tools/chromium.mjs';
import { bundled } from './bundle.mjs';

const SIZE = Number(process.argv.find((argument) => /^\d+$/.test(argument)) ?? 100_000);
const INPUTS = 16;
const times = (count, make, separator = '\n') => Array.from({ length: count }, (_, i) => make(i)).join(separator);
const variables = `MODULE main\nVAR ${times(INPUTS, (i) => `x${i} : boolean;`)}`;

const MODELS = {
  'chain of DEFINEs': (size) =>
    `${variables}\nDEFINE ${times(size, (i) => `d${i} := d${i + 1} xor x${i % INPUTS};`)}\nd${size} := x0;\nINVARSPEC d0`,
  conjunction: (size) => `${variables}\nINVARSPEC ${times(size, (i) => `(x${i % INPUTS} | x${i % 7})`, ' & ')}`,
  'deep netlist': (size) =>
    `${times(INPUTS, (i) => `INPUT(x${i})`)}\ng${size} = DFF(g0)\n` +
    times(size, (i) => `g${i} = ${i % 2 ? 'XOR' : 'NAND'}(g${i + 1}, x${i % INPUTS})`),
};

/** Runs in a fresh process or worker: reads the text, and then checks it. */
async function measure([engine, language], source) {
  const [{ check }, { diagnose }] = await Promise.all([import(engine), import(language)]);
  const start = performance.now();
  const errors = diagnose(source).filter(({ severity }) => severity === 'error');
  const read = performance.now();
  const { status, diagnostics } = check(source, { reach: true });
  if (errors.length > 0 || status !== 'ok') throw new Error(diagnostics[0].message);
  return { read: read - start, check: performance.now() - read };
}

function underNode(modules, source) {
  const script = `
    const [modules, source] = JSON.parse(require('node:fs').readFileSync(0, 'utf8'));
    Promise.all(modules.map((each) => import(each))).then(async () => {
      const before = process.memoryUsage().rss;
      const times = await (${measure})(modules, source);
      console.log(JSON.stringify({ ...times, MB: (process.resourceUsage().maxRSS * 1024 - before) / 2 ** 20 }));
    });`;
  const run = spawnSync(process.execPath, ['-e', script], {
    input: JSON.stringify([modules, source]),
    encoding: 'utf8',
  });
  if (run.status !== 0) throw new Error(run.stderr);
  return JSON.parse(run.stdout);
}

/** Runs in the page. */
function inWorker([script, ...message]) {
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => (typeof data === 'string' ? reject(new Error(data)) : resolve(data));
    worker.postMessage(message);
  }).finally(() => worker.terminate());
}

async function compare(where, run) {
  for (const [name, make] of Object.entries(MODELS)) {
    const [small, large] = [await run(make(SIZE / 10)), await run(make(SIZE))];
    const figures = Object.keys(small).map(
      (key) =>
        `${key} ${Math.round(small[key])} → ${Math.round(large[key])} (×${(large[key] / small[key]).toFixed(1)})`,
    );
    console.log(`${where}, ${name}: ${figures.join(', ')}`);
  }
}

const modules = [await bundled('src/services/check/index.ts'), await bundled('src/services/language/index.ts')];
console.log(`From ${SIZE / 10} to ${SIZE}; times in ms, and a check reads its text again.`);
await compare('Node', (source) => underNode(modules, source));
if (!process.argv.includes('--no-browser')) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    const script = `onmessage = ({ data }) => (${measure})(...data).catch(String).then(postMessage);`;
    await compare('Chromium worker', (source) => page.evaluate(inWorker, [script, modules, source]));
  } finally {
    await browser.close();
  }
}
