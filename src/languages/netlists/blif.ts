// Flattens a BLIF file's first model, with its subcircuits, into one netlist.
import type { Instance } from '../../model/model';
import { ProblemError } from '../../model/problem';
import { complete, descend, type Recursion } from '../../model/recursion';
import type { ProblemList } from '../problem-list';
import { qualify } from '../smv/symbols';
import { TreeSize } from '../tree-size';
import { type BlifModel, parseBlifModels, type Subcircuit } from './blif-syntax';
import { spanOf, type Word } from './lines';
import { AND, INPUT, Netlist, positive, type Wire } from './netlist';

/** An instance takes its `.cname`, or else its model's name, with a number if that is needed to tell it apart. */
function instanceNames(subcircuits: readonly Subcircuit[]): string[] {
  const wanted = subcircuits.map(({ name, model }) => name ?? model.text);
  const counts = new Map<string, number>();
  for (const name of wanted) counts.set(name, (counts.get(name) ?? 0) + 1);
  const numbers = new Map<string, number>();
  return wanted.map((name) => {
    if (counts.get(name) === 1) return name;
    let number = numbers.get(name) ?? 0;
    while (counts.has(`${name}_${number}`)) number++;
    numbers.set(name, number + 1);
    return `${name}_${number}`;
  });
}

class Flattener {
  readonly netlist = new Netlist();
  private readonly models = new Map<string, BlifModel>();
  /** A model is here without a size while it is being measured. */
  private readonly sizes = new Map<BlifModel, TreeSize | undefined>();
  private clock?: { readonly type: string; readonly wire: Wire };
  private hasWarnedOfClocks = false;

  constructor(
    models: readonly BlifModel[],
    private readonly problems: ProblemList,
  ) {
    for (const model of models) {
      if (!this.models.has(model.name)) this.models.set(model.name, model);
      else problems.error('duplicate-declaration', `The model "${model.name}" is declared twice.`, model.span);
    }
    const [top] = models;
    problems.attempt(() => complete(this.measure(top)));
    if (!problems.hasErrors) complete(this.flatten(top, { path: '', module: top.name, span: top.span }, new Map()));
  }

  private modelOf({ model: word }: Subcircuit): BlifModel {
    const model = this.models.get(word.text);
    if (model) return model;
    const advice = /^\$(live|fair)$/.test(word.text)
      ? ' Liveness is read from AIGER: use write_aiger in Yosys.'
      : word.text.startsWith('$')
        ? ' In Yosys, run "memory_map; techmap; async2sync; dffunmap" before write_blif.'
        : '';
    throw new ProblemError('undefined-module', `There is no model "${word.text}" in this file.${advice}`, spanOf(word));
  }

  /** Checks the hierarchy before it is unfolded, so that one of exponential size is refused at once. */
  private *measure(model: BlifModel): Recursion<TreeSize> {
    if (model.opaque && model.gates.length + model.subcircuits.length === 0) {
      throw new ProblemError('unsupported', `"${model.name}" ${model.opaque}, with no gates to check.`, model.span);
    }
    this.sizes.set(model, undefined);
    const signals = model.inputs.length + model.outputs.length + model.gates.length + model.checks.length;
    const size = new TreeSize('signals', signals, signals);
    for (const subcircuit of model.subcircuits) {
      const inner = this.modelOf(subcircuit);
      const span = spanOf(subcircuit.model);
      if (this.sizes.has(inner) && !this.sizes.get(inner)) {
        throw new ProblemError('recursive-module', `"${inner.name}" contains an instance of itself.`, span);
      }
      const part = this.sizes.get(inner) ?? (yield* descend(this.measure(inner)));
      size.add(part, subcircuit.name ?? inner.name, span);
    }
    this.sizes.set(model, size);
    return size;
  }

  /** `wires` holds the instance's signals by their local names. It starts with the ports that are connected. */
  private *flatten(model: BlifModel, instance: Instance, wires: Map<string, Wire>): Recursion<void> {
    const { netlist, problems } = this;
    const { path } = instance;
    const wireOf = (word: Word): Wire => {
      const wire = wires.get(word.text) ?? netlist.add(qualify(path, word.text), spanOf(word), path);
      wires.set(word.text, wire);
      return wire;
    };
    netlist.instances.push(instance);
    for (const word of model.inputs) {
      const wire = wireOf(word);
      // A clock may be listed under both .inputs and .clock.
      if (!instance.parent && !wire.driver) netlist.drive(wire, INPUT, [], spanOf(word));
    }
    for (const word of model.outputs) wireOf(word);
    for (const { output, inputs, driver, clock } of model.gates) {
      const operands = inputs.map((input) => positive(wireOf(input)));
      const wire = wireOf(output);
      wire.instance = path;
      problems.attempt(() => netlist.drive(wire, driver, operands, spanOf(output)));
      if (clock && clock[1].text !== 'NIL') this.noteClock(clock[0], wireOf(clock[1]));
    }
    for (const { kind, condition, enabled } of model.checks) this.addCheck(kind, wireOf(condition), wireOf(enabled));
    const connected = model.subcircuits.map((subcircuit) => problems.attempt(() => this.connect(subcircuit, wireOf)));
    for (const [name, wire] of wires) {
      if (!netlist.names.has(qualify(path, name))) netlist.names.set(qualify(path, name), wire);
    }
    for (const [i, name] of instanceNames(model.subcircuits).entries()) {
      const subcircuit = model.subcircuits[i];
      const inner = this.modelOf(subcircuit);
      const child = { path: qualify(path, name), module: inner.name, parent: instance, span: spanOf(subcircuit.model) };
      const ports = connected[i];
      if (ports) yield* descend(this.flatten(inner, child, ports));
    }
  }

  private addCheck(kind: Word, condition: Wire, enabled: Wire): void {
    const { netlist } = this;
    const span = spanOf(kind);
    const isAssertion = kind.text === '$assert';
    const list = isAssertion ? netlist.bad : netlist.constraints;
    const label = `${isAssertion ? 'b' : 'c'}${list.length}`;
    const wire = netlist.add(label, span);
    netlist.drive(wire, AND, [positive(enabled), { wire: condition, negated: true }], span);
    // The name that Yosys gives the condition has a line at or just before the assertion.
    const place = /\$formal\$([^$]+:\d+)/.exec(condition.name)?.[1];
    const text = place ? `the assertion near ${place}` : `assert ${condition.name}`;
    list.push({ label, name: label, text, literals: [{ wire, negated: !isAssertion }], span });
  }

  private connect(subcircuit: Subcircuit, wireOf: (word: Word) => Wire): Map<string, Wire> {
    const model = this.modelOf(subcircuit);
    const inputs = new Set(model.inputs.map(({ text }) => text));
    const outputs = new Set(model.outputs.map(({ text }) => text));
    const ports = new Map<string, Wire>();
    for (const [formal, actual] of subcircuit.connections) {
      const { text } = formal;
      const earlier = ports.get(text);
      if (!inputs.has(text) && !outputs.has(text)) {
        throw new ProblemError('undefined-name', `"${model.name}" has no input or output "${text}".`, spanOf(formal));
      }
      if (!earlier) ports.set(text, wireOf(actual));
      else if (outputs.has(text)) this.netlist.drive(wireOf(actual), AND, [positive(earlier)], spanOf(actual));
      else throw new ProblemError('driven-twice', `The input "${text}" is connected twice.`, spanOf(formal));
    }
    return ports;
  }

  private noteClock(word: Word, wire: Wire): void {
    const type = word.text.toLowerCase();
    this.clock ??= { type, wire };
    const isOne = type === this.clock.type && wire === this.clock.wire && (type === 're' || type === 'fe');
    if (isOne || this.hasWarnedOfClocks) return;
    this.hasWarnedOfClocks = true;
    const message = 'The latches do not all take one edge of one clock. They are checked as if they did.';
    this.problems.warn('clocks', message, spanOf(word));
  }
}

export function parseBlif(text: string, problems: ProblemList): Netlist {
  const models = parseBlifModels(text, problems);
  if (models.length === 0 && !problems.hasErrors)
    problems.error('syntax', 'The netlist is empty.', { start: 0, end: 0 });
  return problems.hasErrors ? new Netlist() : new Flattener(models, problems).netlist;
}
