// Reading a model, and writing it and its order.
import { bitCount } from '../../../bits/codes';
import { writeSmv } from '../../../languages/smv/write';
import type { Variable } from '../../../model/variable';
import { parseOrder } from '../../files';
import type { Context, ShellCommand } from '../context';
import { CommandError } from '../host';
import { Loaded } from '../loaded';

/** NuSMV counts the bits of a word from the lowest, and those of anything else from the highest. It is its own inverse. */
function renumbered(variable: Variable, position: number): number {
  return variable.type.kind === 'word' ? position : bitCount(variable) - 1 - position;
}

function loadWith({ host, variables }: Context, order?: readonly string[]): Loaded {
  const file = variables.get('input_file');
  if (!file) throw new CommandError('No input file is set. Use "read_model -i FILE".');
  const { source, options } = host.readModel(file);
  const loaded = new Loaded(source, { ...options, order });
  if (!order || !loaded.isLoaded) host.tellProblems(loaded.report().diagnostics);
  if (!loaded.isLoaded) throw new CommandError(`${file} cannot be read.`);
  return loaded;
}

function applyOrder(context: Context, file: string): void {
  const byName = new Map(context.loaded.model.variables.map((variable) => [variable.name, variable]));
  const order = parseOrder(context.host.readFile(file)).map((name) => {
    const [, owner, position] = (!byName.has(name) && /^(.*)\.(\d+)$/.exec(name)) || [];
    const variable = byName.get(owner);
    return variable ? `${owner}.${renumbered(variable, Number(position))}` : name;
  });
  context.current = loadWith(context, order);
}

/** Reads the input file, unless that has been done. */
export function readModel(context: Context): void {
  if (context.current) return;
  context.current = loadWith(context);
  const order = context.variables.get('input_order_file');
  if (order) applyOrder(context, order);
}

export function orderText({ checking: { symbolic } }: Loaded): string[] {
  const { owners, bitsOf } = symbolic.encoding;
  return symbolic.bdd.table.variableAt.flatMap((bit) => {
    const { variable, position } = owners[bit];
    if (variable.index >= symbolic.model.variables.length || bitsOf[variable.index][position] !== bit) return [];
    return variable.type.kind === 'boolean' ? variable.name : `${variable.name}.${renumbered(variable, position)}`;
  });
}

const stage = (letters: string): ShellCommand => ({
  letters,
  usage: '',
  purpose: 'Needs a model, and does no more: whatever a check needs is built then.',
  run: (context) => context.loaded,
});

const go: ShellCommand = {
  letters: 'f',
  usage: '',
  purpose: 'Reads the input file, unless that has been done.',
  run: readModel,
};

export const MODEL_COMMANDS: Record<string, ShellCommand> = {
  read_model: {
    letters: 'i:',
    usage: '[-i FILE]',
    purpose: 'Reads a model.',
    run(context, options) {
      if (context.current && options.has('i'))
        throw new CommandError('A model has been read already. Use "reset" first.');
      if (options.has('i')) context.variables.set('input_file', options.get('i') as string);
      readModel(context);
    },
  },
  flatten_hierarchy: stage('de'),
  encode_variables: {
    letters: 'i:n',
    usage: '[-i ORDER]',
    purpose: 'Starts from the order of variables in a file.',
    run: (context, options) => (options.has('i') ? applyOrder(context, options.get('i') as string) : context.loaded),
  },
  build_model: stage('fnm:'),
  build_flat_model: stage(''),
  build_boolean_model: stage('f'),
  bmc_setup: stage('f'),
  go,
  go_bmc: go,
  reset: {
    letters: '',
    usage: '',
    purpose: 'Forgets the model, its properties and its traces.',
    run(context) {
      context.current = undefined;
    },
  },
  write_order: {
    letters: 'bo:f:',
    usage: '[-o FILE]',
    purpose: 'Writes the order of the bits.',
    run(context, options) {
      const file = options.get('o') ?? options.get('f') ?? context.variables.get('output_order_file') ?? 'temp.ord';
      context.into(file, () => context.print(orderText(context.loaded).join('\n')));
    },
  },
  write_flat_model: {
    letters: 'o:',
    usage: '[-o FILE]',
    purpose: 'Writes the model as one module.',
    run: (context, options) => context.into(options.get('o'), () => context.print(writeSmv(context.loaded.model).text)),
  },
};
