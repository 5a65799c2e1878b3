import type { Bdd } from '../../bdd';
import { isLimit } from '../../model/limits';
import type { Constraint, Model } from '../../model/model';
import { noteShortCut } from '../../model/short-cuts';
import type { ForwardSearch } from '../engine';
import { Ctl } from './ctl/ctl';
import { Machine } from './machine';
import { Reachability } from './reachability/reachability';
import type { SymbolicModel } from './symbolic-model';

/** A machine with its forward search and its CTL, for all the questions on one model. Each is built when first used. */
export class Checker implements ForwardSearch {
  onBuilt: (reachability: Reachability) => void = () => {};
  private built?: Reachability;
  private failure?: Error;
  private overAll?: Ctl;
  private withinBound?: Ctl;
  private overReachable?: Ctl;
  private compassionate?: Ctl;

  /** `modelOf` gives the symbolic model's own, a cone of it, or a product with a tableau. */
  constructor(
    private readonly symbolic: SymbolicModel,
    private readonly modelOf: () => Model = () => symbolic.model,
    /** For a product: the reachable states of its model, if they are known. */
    private readonly boundOf: () => Bdd | undefined = () => undefined,
  ) {}

  get isBuilt(): boolean {
    return this.built !== undefined;
  }

  get reachability(): Reachability {
    this.prepare();
    return this.built as Reachability;
  }

  get machine(): Machine {
    return this.reachability.machine;
  }

  get isComplete(): boolean {
    return this.built?.outcome !== undefined;
  }

  /** Over the reachable states if they are known, and otherwise over all. */
  get ctl(): Ctl {
    if (!this.isComplete) {
      const bound = this.withinBound ? undefined : this.boundOf();
      if (bound !== undefined) {
        noteShortCut('product within the reachable states');
        this.withinBound = new Ctl(this.machine, this.machine.roots.keep(bound));
      }
      return this.withinBound ?? this.ctlOverAll;
    }
    this.overReachable ??= new Ctl(this.machine, this.reachability.states as Bdd);
    return this.overReachable;
  }

  /** `ctl` under compassion too, whose constraints must be about states. */
  get ctlForLtl(): Ctl {
    const { ctl, machine } = this;
    if (machine.model.compassion.length === 0) return ctl;
    if (this.compassionate?.universe !== ctl.universe) {
      const truth = ({ expression }: Constraint): Bdd => machine.roots.keep(machine.truth(expression));
      const pairs = machine.model.compassion.map(([request, response]) => [truth(request), truth(response)] as const);
      this.compassionate = new Ctl(machine, ctl.universe, ctl.justice, pairs);
    }
    return this.compassionate;
  }

  get ctlOverAll(): Ctl {
    this.overAll ??= new Ctl(this.machine, this.machine.states);
    return this.overAll;
  }

  prepare(): void {
    if (this.built) return;
    if (this.failure) throw this.failure;
    const { bdd, methods, encoding, meter, limits } = this.symbolic;
    limits.activity = 'Building the transition relation';
    try {
      this.built = new Reachability(new Machine(bdd, this.modelOf(), methods, encoding), meter);
    } catch (error) {
      // Another try would end the same way.
      if (isLimit(error, 'memory-limit', 'size-limit')) this.failure = error;
      throw error;
    }
    this.onBuilt(this.built);
  }

  methods(): ReturnType<ForwardSearch['methods']> {
    return this.reachability.methods();
  }

  dispose(): void {
    this.built?.machine.roots.release();
  }
}
