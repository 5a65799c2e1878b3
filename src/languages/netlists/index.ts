import { ADDITIONS_FILE } from '../additions';
import { isExpression } from '../observer';
import { noteOddBlanks } from '../pasted';
import type { ProblemList } from '../problem-list';
import type { Reader } from '../reader';
import { parseAdditions, SignalScope } from './additions';
import { parseAiger } from './aiger';
import { parseBench } from './bench';
import { parseBlif } from './blif';
import { circuitOf } from './circuit';
import { Logic } from './logic';
import type { Netlist } from './netlist';

function readerOf(parse: (text: string, problems: ProblemList) => Netlist, comments: RegExp): Reader {
  return (text, problems, { additions: added, observer }, addText) => {
    noteOddBlanks(text, comments, problems);
    const netlist = parse(text, problems);
    if (problems.hasErrors) return undefined;
    const additions = parseAdditions(added ?? '', added ? addText(added, ADDITIONS_FILE) : 0, netlist, problems);
    const logic = problems.attempt(() => new Logic(netlist, additions.observed, problems));
    const circuit = logic && circuitOf(netlist, logic);
    if (!logic || !circuit || problems.hasErrors) return undefined;
    for (const wire of observer ? netlist.wires : []) {
      const { name, instance, span } = wire;
      const expression = logic.valueOf(wire);
      if (isExpression(expression) && !logic.variables.has(wire))
        observer?.noteDefinition({ name, instance, expression, nameSpan: span, span });
    }
    // Declaring every signal is put off until a formula needs one.
    let scope = added ? new SignalScope(netlist, logic, circuit, additions, problems) : undefined;
    if (problems.hasErrors) return undefined;
    return {
      model: scope?.model ?? circuit.model,
      readProperty(formula, base, found) {
        scope ??= new SignalScope(netlist, logic, circuit, additions, found);
        return scope.readProperty(formula, base, found);
      },
    };
  };
}

export const readBench = readerOf(parseBench, /#.*/);
export const readBlif = readerOf(parseBlif, /#.*/);
export const readAiger = readerOf(parseAiger, /^c$[\s\S]*|^[a-z]\d+ .*/);
