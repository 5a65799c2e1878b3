// Saves the graph and the BDD of every example as DOT and TikZ, and compiles them. Needs the built site, dot and pdflatex.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { withPage } from './browser.mjs';

const folder = mkdtempSync(`${tmpdir()}/figures-`);
const run = (command, ...words) => spawnSync(command, words, { cwd: folder, encoding: 'utf8' });

await withPage({ reducedMotion: 'reduce' }, async (page) => {
  for (const file of readdirSync('examples').filter((name) => /\.(smv|cell|bench|blif|aag)$/.test(name))) {
    const [picker] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('ControlOrMeta+O')]);
    await picker.setFiles(`examples/${file}`);
    await page.waitForTimeout(500);
    await page.waitForFunction(
      () => document.querySelector('[data-status="ok"]') && !document.querySelector('.working'),
    );
    for (const view of ['state graph', 'BDD'])
      for (const format of ['DOT', 'TikZ']) {
        await page.getByRole('button', { name: `Save the ${view}` }).click();
        const [saved] = await Promise.all([
          page.waitForEvent('download'),
          page.getByRole('menuitem', { name: format }).click(),
        ]);
        await saved.saveAs(`${folder}/${file.replace('.', '-')}-${view.at(0)}.${format === 'DOT' ? 'dot' : 'tex'}`);
      }
  }
});

const files = readdirSync(folder);
const [dots, pictures] = ['.dot', '.tex'].map((ending) => files.filter((name) => name.endsWith(ending)));
const refused = dots.filter((name) => run('dot', '-Tsvg', '-O', name).status !== 0);
const body = pictures.map((name) => `\\input{${name}}\\clearpage`).join('\n');
writeFileSync(
  `${folder}/all.tex`,
  `\\documentclass{article}\\usepackage{tikz}\\begin{document}\n${body}\n\\end{document}\n`,
);
const { status, stdout } = run('pdflatex', '-interaction=nonstopmode', 'all.tex');
const complaints = [...refused, ...(stdout.match(/^(!|Overfull).*/gm) ?? [])];
console.log(
  `${dots.length} DOT and ${pictures.length} TikZ files in ${folder}: ${complaints.join('\n') || 'all compile'}`,
);
process.exitCode = Number(status !== 0 || complaints.length > 0);
