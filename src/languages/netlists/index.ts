import { ADDITIONS_FILE } from '../additions';
import { isExpression } from '../observer';
import { noteOddBlanks } from '../pasted';
import type { ProblemList } from '../problem-list';
import type { LoadedModel, Reader } from '../reader';
import type { Entity } from '../smv/symbols';
import { type Additions, parseAdditions, SignalScope } from './additions';
import { parseAiger } from './aiger';
import { parseBench } from './bench';
import { parseBlif } from './blif';
import { BtorDesign } from './btor';
import { BtorFile } from './btor-syntax';
import { type Circuit, circuitOf } from './circuit';
import { Logic } from './logic';
import type { Netlist } from './netlist';
import { NetlistSignals } from './signals';

/** The circuit's model with the additions. Declaring every signal is put off until a formula needs one. */
function withFormulas(
  circuit: Circuit,
  signals: () => ReadonlyMap<string, Entity>,
  additions: Additions,
  problems: ProblemList,
): LoadedModel | undefined {
  let scope = additions.tokens.length > 1 ? new SignalScope(signals(), circuit, additions, problems) : undefined;
  if (problems.hasErrors) return undefined;
  return {
    model: scope?.model ?? circuit.model,
    readProperty(formula, base, found) {
      scope ??= new SignalScope(signals(), circuit, additions, found);
      return scope.readProperty(formula, base, found);
    },
  };
}

function readerOf(parse: (text: string, problems: ProblemList) => Netlist, comments: RegExp): Reader {
  return (text, problems, { additions: added, observer }, addText) => {
    noteOddBlanks(text, comments, problems);
    const netlist = parse(text, problems);
    if (problems.hasErrors) return undefined;
    const signals = new NetlistSignals(netlist);
    const additions = parseAdditions(added ?? '', added ? addText(added, ADDITIONS_FILE) : 0, signals, problems);
    const observed = new Set([...additions.observed].flatMap((name) => signals.wiresOf(name)));
    const logic = problems.attempt(() => new Logic(netlist, observed, problems));
    const circuit = logic && circuitOf(netlist, logic);
    if (!logic || !circuit || problems.hasErrors) return undefined;
    for (const wire of observer ? netlist.wires : []) {
      const { name, instance, span } = wire;
      const expression = logic.valueOf(wire);
      if (isExpression(expression) && !logic.variables.has(wire))
        observer?.noteDefinition({ name, instance, expression, nameSpan: span, span });
    }
    return withFormulas(circuit, () => signals.entities(logic), additions, problems);
  };
}

export const readBtor: Reader = (text, problems, { additions: added, observer }, addText) => {
  noteOddBlanks(text, /;.*/, problems);
  const file = problems.attempt(() => new BtorFile(text));
  if (!file || problems.hasErrors) return undefined;
  const additions = parseAdditions(added ?? '', added ? addText(added, ADDITIONS_FILE) : 0, file, problems);
  const design = problems.attempt(() => new BtorDesign(file, additions.observed));
  if (!design || problems.hasErrors) return undefined;
  for (const [name, entity] of observer ? design.signals : [])
    if (entity.kind === 'value' && isExpression(entity.meaning))
      observer?.noteDefinition({
        name,
        instance: '',
        expression: entity.meaning,
        nameSpan: entity.span,
        span: entity.span,
      });
  return withFormulas(design.circuit, () => design.signals, additions, problems);
};

export const readBench = readerOf(parseBench, /#.*/);
export const readBlif = readerOf(parseBlif, /#.*/);
export const readAiger = readerOf(parseAiger, /^c$[\s\S]*|^[a-z]\d+ .*/);
