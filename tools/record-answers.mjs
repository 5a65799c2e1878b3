// Writes NuSMV's answers beside the models in src/services/check/testing/recorded. NUSMV names its executable.
import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';

const FOLDER = 'src/services/check/testing/recorded';
const KINDS = { CTL: 'ctl', LTL: 'ltl', Invar: 'invar', Quantitative: 'compute' };
const COMMANDS = 'go\ncheck_property\nprint_reachable_states\nshow_property\nquit\n';

/** NuSMV sorts the properties by kind. Within a kind they are in the order of ours. */
function answersOf(file) {
  const options = { input: COMMANDS, encoding: 'utf8', timeout: 120_000, stdio: 'pipe' };
  const output = execFileSync(process.env.NUSMV ?? 'NuSMV', ['-int', '-dcx', '-dynamic', `${FOLDER}/${file}`], options);
  const answers = { reachable: /reachable states: (\S+)/.exec(output)[1] };
  for (const [, kind, status, value] of output.matchAll(/^\s+\[(CTL|LTL|Invar|Quantitative)\s+(\w+)\s+(\S+)/gm))
    answers[KINDS[kind]] = `${answers[KINDS[kind]] ?? ''} ${status === 'Number' ? value : status}`.trim().toLowerCase();
  return answers;
}

const models = readdirSync(FOLDER).filter((file) => file.endsWith('.smv'));
const answers = Object.fromEntries(models.map((file) => [file, answersOf(file)]));
writeFileSync(`${FOLDER}/answers.json`, `${JSON.stringify(answers, null, 2)}\n`);
