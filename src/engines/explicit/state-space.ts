import type { Expression } from '../../model/expression';
import type { State } from '../../model/interpreter';
import { limitTrace } from '../../model/limits';
import type { Model } from '../../model/model';
import type { Value } from '../../model/types';
import { type Evaluate, type Evaluator, UNSET } from './evaluator';
import { Graph, Tuples } from './graph';
import { Successors } from './successors';

/** A model's reachable states and steps, as far as they have been listed. An edge's label is its inputs. */
export class StateSpace {
  readonly graph: Graph;
  readonly evaluator: Evaluator;
  private readonly successors: Successors;
  private readonly inputs: Tuples;
  private readonly state: Int32Array;
  private readonly input: Int32Array;

  constructor(readonly model: Model) {
    this.successors = new Successors(model);
    const { evaluator, stateVariables, inputs } = this.successors;
    this.evaluator = evaluator;
    this.graph = new Graph(stateVariables.length);
    this.inputs = new Tuples(inputs.length);
    this.state = new Int32Array(stateVariables.length);
    this.input = new Int32Array(inputs.length);
    this.successors.listInitial(() => this.graph.addStart(this.nextState()));
  }

  get bytes(): number {
    return this.graph.bytes + 2 * this.inputs.bytes;
  }

  /** Lists the steps of one more state. */
  expand(): void {
    this.enter(this.graph.expanded);
    this.successors.listSteps(this.addStep);
    this.graph.endNode();
  }

  /** To be called after `enter`, and if it is about steps, after `follow`. */
  compile(condition: Expression): Evaluate {
    this.evaluator.admit(condition);
    return this.evaluator.compile(condition, 0);
  }

  enter(state: number): void {
    this.load(state, 0);
    this.evaluator.stateVersion++;
  }

  /** An edge of the state last entered. */
  follow(edge: number): void {
    const { graph, evaluator } = this;
    const { inputs } = this.successors;
    this.load(graph.targets.items[edge], evaluator.next);
    for (let i = 0; i < inputs.length; i++)
      evaluator.values[inputs[i].index] = this.inputs.at(graph.labels.items[edge], i);
    evaluator.stepVersion++;
  }

  /** The states that these edges leave, each with its inputs, and then `last`, if it is given. */
  statesAlong(edges: readonly number[], last?: number): State[] {
    const { graph, evaluator, successors } = this;
    limitTrace(edges.length, this.model.variables.length);
    const stateAt = (node: number, edge?: number): State => {
      const state: Value[] = [];
      for (const [i, { index, type }] of successors.stateVariables.entries())
        state[index] = evaluator.valueOf(graph.nodes.at(node, i), type);
      for (const [i, input] of successors.inputs.entries()) {
        const number =
          edge === undefined ? successors.firstValueOf(input) : this.inputs.at(graph.labels.items[edge], i);
        state[input.index] = evaluator.valueOf(number, input.type);
      }
      return state;
    };
    return [
      ...edges.map((edge) => stateAt(graph.sourceOf(edge), edge)),
      ...(last === undefined ? [] : [stateAt(last)]),
    ];
  }

  private load(state: number, offset: number): void {
    const { evaluator, stateVariables } = this.successors;
    for (let i = 0; i < stateVariables.length; i++)
      evaluator.values[offset + stateVariables[i].index] = this.graph.nodes.at(state, i);
    evaluator.steps += 2 + (stateVariables.length >> 2);
  }

  private nextState(): Int32Array {
    const { evaluator, stateVariables } = this.successors;
    for (let i = 0; i < stateVariables.length; i++)
      this.state[i] = evaluator.values[evaluator.next + stateVariables[i].index];
    evaluator.steps += 10 + stateVariables.length;
    return this.state;
  }

  private readonly addStep = (): void => {
    const { evaluator, inputs } = this.successors;
    for (let i = 0; i < inputs.length; i++) {
      const value = evaluator.values[inputs[i].index];
      this.input[i] = value === UNSET ? this.successors.firstValueOf(inputs[i]) : value;
    }
    this.graph.addEdge(this.nextState(), this.inputs.numberOf(this.input));
  };
}
