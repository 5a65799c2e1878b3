import { type Assignment, type Bdd, type BddManager, FALSE } from '../../bdd';
import { codeOf, isValidCode, valueOfCode } from '../../bits/codes';
import type { State } from '../../model/interpreter';
import { checkpoint } from '../../model/limits';
import { BOOLEAN, type Value } from '../../model/types';
import type { Variable } from '../../model/variable';

/** One bit of a variable's code; 0 is the lowest. */
export interface Bit {
  readonly variable: Variable;
  readonly position: number;
}

/** What a model's encoding shares with those of its cones and products. */
interface Allocation {
  readonly bitsOf: number[][];
  readonly owners: Bit[];
  readonly toNext: number[];
  readonly toCurrent: number[];
  readonly auxiliaries: Variable[];
  readonly thirdCopies: Map<number, number>;
}

function allocate(bdd: BddManager, { bitsOf, owners, toNext, toCurrent }: Allocation, bit: Bit): void {
  checkpoint();
  const block = bdd.addVariables(bit.variable.role === 'state' ? 2 : 1);
  bitsOf[bit.variable.index][bit.position] = block[0];
  for (const each of block) {
    owners[each] = bit;
    toCurrent[each] = block[0];
    toNext[each] = block[block.length - 1];
  }
}

/** Which BDD variables stand for which bits. A state variable's bit has its next-state copy just below it. */
export class Encoding {
  /** By the model's variable: its BDD variables, lowest bit first. */
  readonly bitsOf: readonly (readonly number[])[];
  /** By BDD variable. */
  readonly owners: readonly Bit[];
  readonly toNext: readonly number[];
  readonly toCurrent: readonly number[];
  /** The current bits of state and frozen variables. */
  readonly stateBits: readonly number[];
  readonly inputBits: readonly number[];
  private readonly allocation: Allocation;
  private readonly nextOf = (bit: number): number => this.toNext[bit];
  private readonly currentOf = (bit: number): number => this.toCurrent[bit];

  /** `layout` is the order of new bits, or bits that exist already. */
  constructor(
    readonly bdd: BddManager,
    readonly variables: readonly Variable[],
    layout: readonly Bit[] | Allocation,
  ) {
    this.allocation =
      'owners' in layout
        ? layout
        : {
            bitsOf: variables.map(() => []),
            owners: [],
            toNext: [],
            toCurrent: [],
            auxiliaries: [],
            thirdCopies: new Map(),
          };
    if (!('owners' in layout)) for (const bit of layout) allocate(bdd, this.allocation, bit);
    ({ bitsOf: this.bitsOf, owners: this.owners, toNext: this.toNext, toCurrent: this.toCurrent } = this.allocation);
    const bits = (ofInputs: boolean): number[] =>
      variables.flatMap(({ index, role }) => ((role === 'input') === ofInputs ? this.bitsOf[index] : []));
    this.stateBits = bits(false);
    this.inputBits = bits(true);
  }

  /** The same bits, for a model with some of these variables and perhaps auxiliary ones. */
  restrictedTo(variables: readonly Variable[]): Encoding {
    return variables === this.variables ? this : new Encoding(this.bdd, variables, this.allocation);
  }

  /** A Boolean state variable beside the model's, for a tableau. Each tableau uses the same few. */
  auxiliary(index: number): Variable {
    const { auxiliaries, bitsOf } = this.allocation;
    while (auxiliaries.length <= index) {
      const name = `tableau[${auxiliaries.length}]`;
      const variable: Variable = {
        index: bitsOf.push([]) - 1,
        name,
        role: 'state',
        type: BOOLEAN,
        instance: '',
        span: { start: 0, end: 0 },
      };
      auxiliaries.push(variable);
      allocate(this.bdd, this.allocation, { variable, position: 0 });
    }
    return auxiliaries[index];
  }

  /** For each of the current `bits`, one more BDD variable beside it, for composing relations. */
  thirdCopy(bits: readonly number[]): ReadonlyMap<number, number> {
    const { bdd } = this;
    const { thirdCopies, owners, toNext, toCurrent } = this.allocation;
    const lacking = bits.filter((bit) => !thirdCopies.has(bit));
    for (const [i, copy] of bdd.extendBlocks(lacking).entries()) {
      thirdCopies.set(lacking[i], copy);
      owners[copy] = owners[lacking[i]];
      toNext[copy] = toCurrent[copy] = copy;
    }
    return thirdCopies;
  }

  /** The steps on which the current `bits` keep their values. */
  unchanged(bits: readonly number[]): Bdd {
    const { bdd } = this;
    return bdd.scope(() => bdd.andAll(bits.map((bit) => bdd.iff(bdd.variable(bit), bdd.variable(this.toNext[bit])))));
  }

  /** A variable's code as an unsigned number. */
  code(variable: Variable): Bdd[] {
    return [...this.bitsOf[variable.index].map((bit) => this.bdd.variable(bit)), FALSE];
  }

  /** The codes that stand for a value. */
  domain(variable: Variable): Bdd {
    return isValidCode(this.bdd, variable, () => this.code(variable));
  }

  primed(f: Bdd): Bdd {
    return this.bdd.rename(f, this.nextOf);
  }

  unprimed(f: Bdd): Bdd {
    return this.bdd.rename(f, this.currentOf);
  }

  /** The set of the one state at a point. */
  singleton(point: Assignment): Bdd {
    return this.bdd.cube(this.stateBits, point);
  }

  hasValue(variable: Variable, value: Value): Bdd {
    const point = new Uint8Array(this.owners.length);
    this.write(point, variable, value);
    return this.bdd.cube(this.bitsOf[variable.index], point);
  }

  count(states: Bdd): bigint {
    return this.bdd.count(states, this.stateBits.length);
  }

  encode(state: State): Assignment {
    const point = new Uint8Array(this.owners.length);
    for (const variable of this.variables) this.write(point, variable, state[variable.index]);
    return point;
  }

  /** The values stand at their variables' indices, so those of a cone have gaps between them. */
  decode(point: Assignment, inNextState = false): State {
    const state: Value[] = [];
    for (const variable of this.variables) {
      const bits = this.bitsOf[variable.index];
      let code = 0n;
      for (let i = bits.length - 1; i >= 0; i--)
        code = (code << 1n) | (point[inNextState ? this.toNext[bits[i]] : bits[i]] ? 1n : 0n);
      state[variable.index] = valueOfCode(variable, code);
    }
    return state;
  }

  private write(point: Assignment, variable: Variable, value: Value): void {
    const code = codeOf(variable, value);
    for (const [position, bit] of this.bitsOf[variable.index].entries())
      point[bit] = Number((code >> BigInt(position)) & 1n);
  }
}
