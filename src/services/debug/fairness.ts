// For a counterexample that is a loop: a fairness constraint that would rule it out, if there is a reasonable one.
import { FALSE, not } from '../../bdd';
import { Ctl } from '../../engines/bdd/ctl/ctl';
import type { Slices } from '../../engines/engine';
import type { Language } from '../../languages/reader';
import type { Constraint } from '../../model/model';
import { type Context, decide } from './context';
import type { Failure } from './failure';
import { code, enumerate } from './prose';
import type { FairnessOffer } from './queries';
import { TUNING } from './tuning';

const MOST_CANDIDATES = 6;

interface Assumption {
  /** In the scope of main. */
  readonly conditions: readonly string[];
  readonly words: string;
}

/** The scheduler passes a process over, or a choice goes the same way, on every round of the loop. */
function assumptionsAgainst({ program }: Context, { run, slice }: Failure): Assumption[] {
  const { interleaving, stuck } = program.model;
  const first = run.loopStart as number;
  const loop = Array.from({ length: run.end - first }, (_, i) => first + i);
  const movers = new Set(loop.map((step) => run.action(step)));
  const processes = stuck ? [] : (interleaving?.actions.filter(({ writes }) => writes.length > 0) ?? []);
  const running = ({ name }: { name: string }): string => (name === 'main' ? 'running' : `${name}.running`);
  const scheduling = (some: typeof processes): Assumption => ({
    conditions: some.map(running),
    words: `that the scheduler lets ${enumerate(some.map(({ name }) => code(name)))} move again and again`,
  });
  const starved = processes.filter((action) => !movers.has(action));
  const choices = new Map<string, Assumption>();
  for (const { signal, step, reason } of slice) {
    const { name, expression, variable } = signal;
    const value = run.text(expression, step);
    const isChoice =
      /^(chosen|input|free)$/.test(reason.kind) &&
      step >= Math.max(first, reason.kind === 'input' ? 0 : 1) &&
      variable !== interleaving?.selector;
    if (!isChoice || loop.some((each) => run.text(expression, each) !== value)) continue;
    const condition = value === 'FALSE' ? name : value === 'TRUE' ? `!${name}` : `${name} != ${value}`;
    choices.set(condition, {
      conditions: [condition],
      words: `that ${code(name)} does not stay ${code(value as string)} for ever`,
    });
  }
  const single = [
    ...(starved.length > 0 ? [scheduling(starved), scheduling(processes)] : []),
    ...[...choices.values()].slice(0, MOST_CANDIDATES),
  ];
  const together = single.slice(starved.length > 0 ? 1 : 0);
  return together.length > 1
    ? [
        ...single,
        {
          conditions: together.flatMap(({ conditions }) => conditions),
          words: enumerate(
            together.map(({ words }) => words),
            MOST_CANDIDATES + 1,
          ),
        },
      ]
    : single;
}

/** Just after the header of main, or before one of its properties. */
function placeInMain({ program: { model, sources }, progress }: Context, language: Language): number | undefined {
  if (model.mealy) return undefined;
  const { source } = progress.loader;
  const own = model.properties.find(({ instance, span }) => instance === '' && span.end <= source.length);
  const header = (language === 'cell' ? /\bcell\s+main\b[^{]*\{.*\n/ : /^[ \t]*MODULE\s+main\b.*\n/m).exec(source);
  const line = own && sources.widenToLines(own.span).start;
  const startsLine = line !== undefined && language === 'smv' && /^\s*\w*SPEC/.test(source.slice(line, own?.span.end));
  return startsLine ? line : header ? header.index + header[0].length : undefined;
}

export function* offerFairness(context: Context, failure: Failure, language: Language): Slices<FairnessOffer | null> {
  const { program, explainer } = context;
  const { run, property } = failure;
  if (run.loopStart === null) return null;
  const offset = placeInMain(context, language);
  let offer: FairnessOffer | null = null;
  for (const { conditions, words } of offset === undefined && !program.model.mealy
    ? []
    : assumptionsAgainst(context, failure)) {
    const added = conditions.flatMap((name): Constraint[] => {
      const formula = explainer.subjects.readCondition(name).outline?.formula;
      return formula?.expression ? [{ name, instance: '', expression: formula.expression, span: formula.span }] : [];
    });
    if (added.length < conditions.length) continue;
    // An assumption that some state can no longer meet would hide that state, and whatever is wrong in it.
    const hidesStates = explainer.engine.symbolic.meter.within(TUNING.effortForAQuestion, () => {
      const { bdd, machine, universe, justice, fair } = explainer.subjects.ctl('reachable');
      const stricter = new Ctl(machine, universe, [
        ...justice,
        ...added.map(({ expression }) => machine.truth(expression)),
      ]);
      return bdd.and(fair, not(stricter.fairCycles(universe))) !== FALSE;
    });
    if (hidesStates !== false) continue;
    const model = { ...program.model, justice: [...program.model.justice, ...added] };
    const suffices = (yield* decide(context, property, TUNING.effortForAQuestion, { model }))?.verdict === 'true';
    const text = conditions
      .map((condition) => `${language === 'cell' ? '  fair' : 'FAIRNESS'} ${condition}\n`)
      .join('');
    const found = { text, assumption: `It assumes ${words}.`, suffices, offset };
    if (suffices) return found;
    offer ??= found;
  }
  return offer;
}
