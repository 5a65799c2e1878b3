import { ProblemList } from '../../languages/problem-list';
import type { LoadedModel } from '../../languages/reader';
import type { Formula } from '../../model/formula';
import { isLimit } from '../../model/limits';
import type { Model, Property } from '../../model/model';
import { productWithAutomaton } from '../../transforms/buchi-product';
import { Check } from '../check';
import type { Loader } from '../load';
import { automatonOf } from './automaton-view';
import { Explainer } from './explainer';
import { Outline } from './outline';
import type { Diagram } from './pictures';
import type { FormulaSource, QueryAnswer, QueryName, QueryRequest, SetReference } from './queries';

const QUERY_SECONDS = 20;

/** The property that a question is about, if it names one. */
function propertyOf(request: object): number | undefined {
  const { source, of } = request as { source?: FormulaSource; of?: object };
  return source ? ('property' in source ? source.property : undefined) : of && propertyOf(of);
}

/** A check that also answers questions about its model and its results, whichever engine or worker these came from. */
export class Session extends Check {
  private made?: Explainer;
  private product?: { readonly key: string; readonly session: Session };
  /** By property: why its sets cannot be had. Every view asks, and each would wait as long again. */
  private readonly beyondBdds = new Map<number | undefined, Error>();

  protected get explainer(): Explainer {
    if (!this.progress) throw new Error('The model has not been loaded.');
    this.made ??= new Explainer(this.progress);
    return this.made;
  }

  /** May be called between slices and after the last, once the model has loaded. */
  query<Name extends QueryName>(name: Name, request: QueryRequest<Name>): QueryAnswer<Name> {
    const { explainer } = this;
    const property = propertyOf(request);
    if (this.beyondBdds.has(property)) throw this.beyondBdds.get(property);
    try {
      return this.loader.answer(this.options.timeoutSeconds ?? QUERY_SECONDS, () =>
        explainer.engine.symbolic.bdd.discarding(() => explainer.answer(name, request)),
      );
    } catch (error) {
      const isOthers = property !== undefined && this.report().properties[property]?.engine;
      if (name === 'formula' && isOthers && isLimit(error, 'time-limit', 'memory-limit')) {
        error.message += ' Showing the sets of this property takes BDDs, which its verdict did without.';
        this.beyondBdds.set(property, error);
      }
      throw error;
    }
  }

  /** The session of the model's product with the automaton against an LTL formula. It has loaded, and decides nothing. */
  productFor(source: FormulaSource): Session {
    const key = JSON.stringify(source);
    if (this.product?.key === key) return this.product.session;
    const derive = ({ model, readProperty }: LoadedModel, { sources }: Loader): Model => {
      const property =
        'text' in source
          ? readProperty(source.text, sources.addText(source.text), new ProblemList())
          : model.properties[source.property];
      const outline = new Outline(property as Property, property?.formula as Formula, sources);
      return productWithAutomaton(model, automatonOf(outline), outline.formula);
    };
    const session = new Session(this.loader.source, { ...this.options, method: undefined }, undefined, { derive });
    session.load();
    const { status, diagnostics } = session.report();
    if (status !== 'ok') throw new Error(diagnostics[0]?.message);
    this.product = { key, session };
    return session;
  }

  diagram(set: SetReference, maxNodes: number): Diagram {
    return this.query('diagram', { set, maxNodes });
  }
}
