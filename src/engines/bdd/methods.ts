/** How the symbolic work is done. Every choice gives the same answers, and each defaults to `auto`. */
export interface Methods {
  /**
   * One BDD; a conjunction of parts; or a disjunction with one branch for each process, gate or value of a selecting
   * input. `auto` is disjunctive where the model has such branches.
   */
  readonly relation?: 'auto' | 'monolithic' | 'conjunctive' | 'disjunctive';
  /** Parts are joined up to this many nodes (0: never), or as the model states. */
  readonly join?: 'auto' | 'stated' | number;
  /**
   * The order of the parts in a product: as the model states or declares them, by Časar's dependency matrix, by our
   * greedy rule, or Touati's constrain with a balanced tree.
   */
  readonly schedule?: 'auto' | 'stated' | 'casar' | 'greedy' | 'touati';
  /** The user's order ρ of the joined parts, by name. Those not listed follow. */
  readonly partOrder?: readonly string[];
  /**
   * How the reachable states are found: breadth first with frontier simplification or (`plain`) without, by local
   * fixpoints over the hierarchy of instances, by saturation, or by iterative squaring.
   */
  readonly search?: 'auto' | 'frontier' | 'plain' | 'local' | 'saturation' | 'squaring';
  /** The variable order before sifting. A list has names of variables or of bits (`x.0`); the others follow. */
  readonly order?: 'auto' | 'declared' | 'stated' | readonly string[];
  /** Default true. */
  readonly sifting?: boolean;
}
