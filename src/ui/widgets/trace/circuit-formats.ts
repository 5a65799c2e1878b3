import type { Trace } from '../../../services/check';
import { toAigerWitnesses, toVcd, withWords } from '../../../services/export';
import { isNetlist } from '../../../services/files';
import { askLanguage } from '../../state/problems';
import type { Run } from '../../state/run';
import { checkOptions, languageOf } from '../../state/store';
import type { Format } from '../saving/SaveMenu';

async function witnesses({ draft, properties }: Run): Promise<string> {
  const inputs = await askLanguage((service) => service.netlistInputs(draft.source, checkOptions(draft)));
  if (!inputs) throw new Error('The netlist could not be read.');
  const text = toAigerWitnesses(properties, inputs);
  if (!text) throw new Error('AIGER has witnesses only for invariants, justice and LTL, and there are none.');
  return text;
}

/** The formats of circuit tools. A witness file has the results of all the netlist's properties. */
export function circuitFormats(trace: Trace, results: Run | null): Format[] {
  const language = results ? languageOf(results.draft) : 'smv';
  const vcd = { title: 'VCD', ending: 'vcd', make: () => toVcd(isNetlist(language) ? withWords(trace) : trace) };
  if (!results || !isNetlist(language) || language === 'btor') return [vcd];
  return [vcd, { title: 'AIGER witnesses', ending: 'aiw', make: () => witnesses(results) }];
}
