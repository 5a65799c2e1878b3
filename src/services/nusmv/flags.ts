// NuSMV's flags.
import { CommandError } from './host';

export interface Call {
  readonly file?: string;
  /** By flag, without its dash. One that takes no value has an empty one. */
  readonly flags: ReadonlyMap<string, string>;
}

const PLAIN = 'int r dcx ctt is ils ii ic ips lp bmc cpp quiet h help';
const WITH_VALUE = 'source load n bmc_length i o pre ofm';
/** These tune NuSMV's methods. They are accepted, and "auto" decides. */
const PLAIN_TUNING =
  'dynamic coi df f AG mono reorder flt s old noaffinity iwls95preorder disable_sexp2bdd_caching disable_daggifier disable_syntactic_checks keep_single_value_vars';
const TUNING_WITH_VALUE = 'v m t thresh cp iwls95 bdd_soh sat_solver sin rin ojeba';

export const USAGE = `Usage: fixpoint-nusmv [flags] [FILE]

  -int              read commands from standard input; "help" lists them
  -source SCRIPT    run the commands in a file first
  -r                count the reachable states
  -ctt              look for states without a successor
  -dcx              print no counterexamples
  -is -ils -ii -ic  skip CTL, LTL, invariants or COMPUTE (-ips: PSL, which is always skipped)
  -n NUMBER         check only this property; -lp lists them
  -bmc              check LTL and invariants by SAT, up to -bmc_length STEPS (10)
  -i FILE, -o FILE  read or write an order of variables
  -ofm FILE         write the model as one module
  -pre cpp, -cpp    accepted: #define and #include always work
  -quiet            print no banner

Flags that tune NuSMV, such as -dynamic, -coi and -df, are accepted and have no effect.
`;

export function parseCall(words: readonly string[]): Call {
  const isAmong = (name: string, ...lists: string[]): boolean => lists.some((list) => list.split(' ').includes(name));
  const flags = new Map<string, string>();
  const files: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const name = /^--?(.+)/.exec(words[at])?.[1];
    if (name === undefined) files.push(words[at]);
    else if (isAmong(name, PLAIN, PLAIN_TUNING)) flags.set(name, '');
    else if (!isAmong(name, WITH_VALUE, TUNING_WITH_VALUE))
      throw new CommandError(`The flag ${words[at]} is not known here. Try -h.`);
    else if (++at < words.length) flags.set(name === 'load' ? 'source' : name, words[at]);
    else throw new CommandError(`The flag -${name} needs a value.`);
  }
  if (files.length > 1) throw new CommandError('Give one model.');
  if ((flags.get('pre') ?? 'cpp').trim() !== 'cpp')
    throw new CommandError('The only preprocessor here is cpp. No other program is started.');
  return { file: files[0], flags };
}
