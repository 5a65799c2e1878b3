import type { Agenda } from '../../checking/agenda';
import type { Outcome } from '../../checking/goals';
import { finish } from '../../checking/meter';
import type { Path } from '../../model/replay';
import type { FormulaSource } from '../queries';
import { questionFor } from '../questions';
import type { PropertyResult } from '../report';
import { concludePath, type Verdicts } from '../verdicts';
import { RecentlyUsed } from './recently-used';
import type { Subjects } from './subjects';

type Answer = Pick<PropertyResult, 'verdict' | 'vacuous' | 'value'> & { readonly path?: Path };

/** Verdicts and counterexamples: the check's own where it has them, and otherwise found on demand. */
export class Answers {
  private readonly found = new RecentlyUsed<Answer>(16);

  constructor(
    private readonly agenda: Agenda,
    private readonly subjects: Subjects,
    private readonly verdicts: Verdicts,
  ) {}

  verdictOf(source: FormulaSource): Omit<Answer, 'path'> {
    const { verdict, vacuous, value } =
      'property' in source ? this.verdicts.results[source.property] : this.decide(source);
    return { verdict, vacuous, ...(value && { value }) };
  }

  counterexampleOf(source: FormulaSource): Path | undefined {
    if ('property' in source && this.verdicts.results[source.property].verdict === 'true') return undefined;
    return ('property' in source && this.verdicts.paths.get(source.property)) || this.decide(source).path;
  }

  private decide(source: FormulaSource): Answer {
    return this.found.get(JSON.stringify(source), () => {
      const { agenda } = this;
      const property =
        'property' in source ? agenda.model.properties[source.property] : this.subjects.outline(source).property;
      const question = questionFor(agenda.model, property);
      const outcomes: Outcome[] = [];
      if (question)
        finish(
          agenda.decide([
            { ...question, traces: true, activity: 'Checking a formula', settle: (outcome) => outcomes.push(outcome) },
          ]),
        );
      if (outcomes.length === 0) return { verdict: 'unsupported', vacuous: false };
      const [{ holds, vacuous = false, value, path }] = outcomes;
      return { verdict: holds ? 'true' : 'false', vacuous, value, path: path && concludePath(agenda, property, path) };
    });
  }
}
