// What the debugger says of seeded random models, against an evaluation that shares no code with it.
import { expect, test } from 'vitest';
import { modelOf } from '../../engines/testing/explicit';
import { seeds } from '../../model/testing/random';
import { answersOf } from '../check/testing/explicit-answers';
import { Debugger } from './debugger';
import { DOMAINS, ScriptedModel, STATES } from './testing/scripted-model';
import { lint, why } from './why';

const SEEDS = seeds(Number(process.env.SEEDS ?? 60));

function debuggerOf(text) {
  const session = new Debugger(text);
  session.load();
  return session;
}

test('each branch shown is the one taken, and the values named for it are enough to take it', () => {
  for (const seed of SEEDS) {
    const model = new ScriptedModel(seed);
    const session = debuggerOf(model.text);
    for (const now of model.reachable().slice(0, 5)) {
      const next = model.random.pick(model.successors(now));
      const excerpt = { first: 3, states: [now, next] };
      const { annotations } = session.debug('annotations', { excerpt, step: 3, from: 1, to: 99 });
      const shown = annotations.filter(({ kind }) => kind === 'taken').map(({ location }) => location.line);
      expect(shown, model.text).toEqual(Object.keys(model.cases).map((name) => model.taken(name, now).line));
      for (const name of Object.keys(DOMAINS)) {
        const { kind, lines, reads, blockers } = session.debug('value', { excerpt, step: 4, signal: name });
        const branch = model.taken(name, now);
        const wanted = !branch ? 'free' : new Set(branch.offers(now)).size > 1 ? 'chosen' : 'assigned';
        expect([kind, lines.map(({ line }) => line)], model.text).toEqual([wanted, branch ? [branch.line] : []]);
        const alike = STATES.filter((state) =>
          [...reads, ...blockers].every((read) => state[read.name] === read.value),
        );
        expect(alike).toContain(now);
        for (const state of branch ? alike : [])
          expect([model.taken(name, state), branch.offers(state)]).toEqual([branch, branch.offers(now)]);
      }
    }
  }
});

test('each conflict is unsatisfiable and minimal', () => {
  const sizes = new Set();
  for (const seed of SEEDS) {
    const model = new ScriptedModel(seed, 5);
    const session = debuggerOf(model.text);
    for (const from of STATES) {
      const conflict = session.debug('conflict', { from });
      expect(conflict === null, model.text).toBe(model.successors(from).length > 0);
      if (!conflict) continue;
      const members = conflict.members.map(({ line }) => model.constraints.find(({ lines }) => lines.includes(line)));
      expect(model.successors(from, members)).toEqual([]);
      for (const i of members.keys()) expect(model.successors(from, members.toSpliced(i, 1))).not.toEqual([]);
      sizes.add(members.length);
    }
  }
  expect([...sizes]).toEqual(expect.arrayContaining([2, 3]));
});

test('each finding of lint is true, and none is missed', () => {
  const codes = new Set();
  for (const seed of SEEDS) {
    const model = new ScriptedModel(seed);
    const premise = model.condition();
    const spec = model.lines.push(
      model.random.pick([
        `INVARSPEC ${premise.text} -> b < 3`,
        `LTLSPEC G (${premise.text} -> F b < 3)`,
        `SPEC AG (${premise.text} -> AF b < 3)`,
      ]),
    );
    const states = model.reachable();
    const wanted = states.some(premise.holds) ? [] : [`${spec} premise-never-holds`];
    for (const [i, name] of Object.keys(DOMAINS).entries()) {
      const values = new Set(states.map((state) => state[name]));
      const expected =
        name === 'a'
          ? DOMAINS.a
          : DOMAINS[name].filter((value) => model.lines.slice(0, -1).join().includes(`${name} = ${value}`));
      if (values.size === 1) wanted.push(`${3 + i} constant-variable`);
      else if (expected.some((value) => !values.has(value))) wanted.push(`${3 + i} value-never-taken`);
      for (const branch of model.cases[name]?.slice(0, -1) ?? [])
        if (!states.some((state) => model.taken(name, state) === branch))
          wanted.push(`${branch.line} branch-never-taken`);
    }
    const found = debuggerOf(model.text)
      .debug('lint', {})
      .diagnostics.filter(({ code }) => code !== 'irrelevant-subformula');
    expect(found.map(({ line, code }) => `${line} ${code}`).sort(), model.text).toEqual(wanted.sort());
    for (const { code } of found) codes.add(code);
  }
  expect(codes.size).toBe(4);
});

/** The text with the value of one line changed as a sentence says, if it says so. */
function changed({ lines }, line, sentence) {
  const [, value] = /with `([^`]*)` in place of/.exec(sentence) ?? [];
  return value && lines.with(line - 1, lines[line - 1].replace(/(:=?) [^:]*;$/, `$1 ${value};`)).join('\n');
}

function addProperty(model) {
  const [p, q] = [model.condition().text, model.condition().text];
  model.lines.push(
    model.random.pick([
      `INVARSPEC !(${p})`,
      `LTLSPEC G (${p} -> F ${q})`,
      `SPEC AG (${p} -> AF ${q})`,
      `SPEC AG EF ${p}`,
      `LTLSPEC ${p} U ${q}`,
      `LTLSPEC G (${p} -> Y ${q})`,
    ]),
  );
}

test('each change that is said to make a property hold does so, and so does each fairness constraint', () => {
  const confirmed = { changes: 0, constraints: 0 };
  const verdictOf = (text) => answersOf(modelOf(text)).verdicts[0];
  for (const seed of SEEDS) {
    const model = new ScriptedModel(seed);
    addProperty(model);
    const { status, property, story, causes, fairness } = why(model.text, 0);
    expect([status, property.verdict]).toEqual(['ok', verdictOf(model.text)]);
    if (property.verdict === 'false') expect(story.length, model.text).toBeGreaterThan(0);
    for (const text of causes.slice(0, 3).flatMap(({ line, reason }) => changed(model, line, reason) ?? [])) {
      expect(verdictOf(text), text).toBe('true');
      confirmed.changes++;
    }
    if (!fairness) continue;
    expect(verdictOf(`${model.text}\n${fairness.text}`), model.text).toBe(String(fairness.suffices));
    confirmed.constraints++;
  }
  expect(confirmed.changes).toBeGreaterThan(SEEDS.length / 4);
  expect(confirmed.constraints).toBeGreaterThan(0);
});

test('each change that no property is said to notice leaves the verdicts', () => {
  let confirmed = 0;
  for (const seed of SEEDS.slice(0, 15)) {
    const model = new ScriptedModel(seed);
    addProperty(model);
    const { verdicts } = answersOf(modelOf(model.text));
    const uncovered = lint(model.text, { coverage: true }).diagnostics.filter(({ code }) => code === 'uncovered-line');
    for (const text of uncovered.flatMap(({ line, message }) => changed(model, line, message) ?? [])) {
      expect(answersOf(modelOf(text)).verdicts, text).toEqual(verdicts);
      confirmed++;
    }
  }
  expect(confirmed).toBeGreaterThan(15);
});
