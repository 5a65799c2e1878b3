import { Check } from '../check';
import { Explainer } from './explainer';
import type { Diagram } from './pictures';
import type { QueryAnswer, QueryName, QueryRequest, SetReference } from './queries';

const QUERY_SECONDS = 20;

/** A check that also answers questions about its model and its results, whichever engine or worker these came from. */
export class Session extends Check {
  private made?: Explainer;

  protected get explainer(): Explainer {
    if (!this.progress) throw new Error('The model has not been loaded.');
    this.made ??= new Explainer(this.progress);
    return this.made;
  }

  /** May be called between slices and after the last, once the model has loaded. */
  query<Name extends QueryName>(name: Name, request: QueryRequest<Name>): QueryAnswer<Name> {
    const { explainer } = this;
    return this.loader.answer(this.options.timeoutSeconds ?? QUERY_SECONDS, () =>
      explainer.engine.symbolic.bdd.discarding(() => explainer.answer(name, request)),
    );
  }

  diagram(set: SetReference, maxNodes: number): Diagram {
    return this.query('diagram', { set, maxNodes });
  }
}
