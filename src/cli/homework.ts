// The commands for lessons and assignments. Their code is run only when one is called, so that a check starts no later.
import { type Command, Option } from 'commander';
import { positiveNumber } from './options';

function addBudget(command: Command, each: string): Command {
  return command
    .option('--timeout <seconds>', `the time for each ${each}`, positiveNumber, 10)
    .option('--max-memory <MB>', `the memory for each ${each}`, positiveNumber, 512);
}

export function addHomework(program: Command): void {
  addBudget(program.command('grade'), 'submission')
    .description('mark submissions against an assignment or a file of properties')
    .argument('<rubric>', 'an assignment, or SMV properties that are worth a point each')
    .argument('<files...>', 'submissions, or folders or zips of them')
    .addOption(new Option('--json', 'print one JSON object').conflicts(['csv', 'gradescope']))
    .addOption(new Option('--csv', 'print a row for each submission').conflicts('gradescope'))
    .option('--gradescope', "print Gradescope's results.json, for one submission")
    .action(async (rubric, files, flags) => (await import('./grade')).grade(rubric, files, flags));
  addBudget(program.command('validate'), 'sample')
    .description('try a lesson or an assignment on its own solutions')
    .argument('<file>')
    .option('--json', 'print one JSON object')
    .action(async (file, flags) => (await import('./lesson')).validate(file, flags));
  program
    .command('handout')
    .description("print the students' copy of an assignment, without its answers and hidden checks")
    .argument('<file>')
    .action(async (file) => (await import('./lesson')).handOut(file));
}
