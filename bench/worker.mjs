// The rows of the race under Node and in a Chromium worker, the cost of watching the iterations, and memory.
// Usage: node bench/worker.mjs [--only TEXT]
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium } from '../tools/chromium.mjs';
import { bundled } from './bundle.mjs';

const FOLDER = '../shared/corpus/speed';
const CHECKS_IN_ONE_TAB = 50;
/** A machine's speed drifts by more than watching costs, so a ratio is the median over rounds of neighbouring runs. */
const FEWEST_ROUNDS = 9;
const SECONDS_A_ROW = 15;
const only = process.argv.includes('--only') ? process.argv.at(-1) : '';
const rows = JSON.parse(readFileSync(`${FOLDER}/race.json`, 'utf8')).filter(({ file }) => file.includes(only));
const engine = await bundled('bench/watched.ts');
const { decodeText } = await import(engine);

/** Runs in a fresh process or a worker. */
async function measure(module, source, options, watch) {
  const { Session, charts, timed } = await import(module);
  const tell = (event) => (event.batch ? timed(() => postMessage({ event })) : postMessage({ event }));
  const start = performance.now();
  const session = new Session(source, options, watch ? tell : undefined);
  while (session.advance());
  if (session.report().status !== 'ok') throw new Error(session.report().diagnostics[0].message);
  return { ms: performance.now() - start, charts: charts.milliseconds };
}

function underNode(...message) {
  const script = `(${measure})(...JSON.parse(require('node:fs').readFileSync(0, 'utf8')))
    .then(({ ms }) => console.log(JSON.stringify({ ms, MB: process.resourceUsage().maxRSS / 1024 })));`;
  const run = spawnSync(process.execPath, ['-e', script], { input: JSON.stringify(message), encoding: 'utf8' });
  if (run.status !== 0) throw new Error(run.stderr);
  return JSON.parse(run.stdout);
}

/** Runs in the page: one worker does that many `checks`, and reports the buffers that it holds after the first and last. */
async function inWorker([script, checks, ...message]) {
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
  const ask = (request) =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) =>
        data.event || (typeof data === 'string' ? reject(new Error(data)) : resolve(data));
      worker.postMessage(request);
    });
  const times = await ask(message);
  const memory = async () => {
    await ask(null);
    return globalThis.residentMegabytes();
  };
  const first = checks > 1 ? await memory() : 0;
  for (let check = 1; check < checks; check++) await ask(message);
  const last = checks > 1 ? await memory() : 0;
  worker.terminate();
  return { ...times, first, last };
}

const script = `onmessage = ({ data }) => {
  if (data) return (${measure})(...data).catch(String).then(postMessage);
  const collect = () => gc({ type: 'major', execution: 'sync', flavor: 'last-resort' });
  collect();
  setTimeout(() => { collect(); postMessage(0); }, 3000);
};`;
const browser = await chromium.launch({ executablePath: findChromium(), args: ['--js-flags=--expose-gc'] });
try {
  const page = await browser.newPage();
  const devtools = await browser.newBrowserCDPSession();
  await page.exposeFunction('residentMegabytes', async () => {
    const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
    const resident = ({ id }) => Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]) / 1024;
    return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(resident));
  });
  console.log(
    "| Model | Node, ms | Peak, MB | Worker ÷ Node | Watched ÷ unwatched | Charts' share |\n| --- | --- | --- | --- | --- | --- |",
  );
  let last;
  for (const { file, count } of rows) {
    const source = decodeText(readFileSync(`${FOLDER}/${file}`));
    last = [engine, source, { fileName: file, traces: false, reach: count, depth: false }];
    const rounds = [];
    for (const end = Date.now() + SECONDS_A_ROW * 1000; rounds.length < FEWEST_ROUNDS || Date.now() < end; ) {
      const round = underNode(...last, false);
      const turns = rounds.length % 2 ? ['plain', 'watched'] : ['watched', 'plain'];
      for (const turn of turns) round[turn] = await page.evaluate(inWorker, [script, 1, ...last, turn === 'watched']);
      rounds.push(round);
    }
    const median = (of) => rounds.map(of).sort((a, b) => a - b)[rounds.length >> 1];
    const cells = [
      file,
      median(({ ms }) => ms).toFixed(0),
      Math.max(...rounds.map(({ MB }) => MB)).toFixed(0),
      median(({ plain, ms }) => plain.ms / ms).toFixed(2),
      median(({ watched, plain }) => watched.ms / plain.ms).toFixed(2),
      `${median(({ watched }) => (100 * watched.charts) / watched.ms).toFixed(1)}%`,
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
  const memory = await page.evaluate(inWorker, [script, CHECKS_IN_ONE_TAB, ...last, true]);
  console.log(
    `The tab holds ${memory.first.toFixed(0)} MB after one check of the last row, and ${memory.last.toFixed(0)} MB after ${CHECKS_IN_ONE_TAB}.`,
  );
} finally {
  await browser.close();
}
