// Sets of states that fix some bits, as conditions on the model's variables.
import { type Bdd, FALSE, type Roots } from '../../bdd';
import { sizeOf, valueOfCode } from '../../bits/codes';
import { initialStates } from '../../engines/bdd/machine';
import type { SymbolicModel } from '../../engines/bdd/symbolic-model';
import type { State } from '../../model/interpreter';
import type { Model } from '../../model/model';
import { formatValue } from '../../model/types';
import type { Variable } from '../../model/variable';

/** By variable, the values of some bits of its code. */
export type FixedBits = Map<Variable, Map<number, boolean>>;

const MOST_VALUES_TO_LIST = 256n;
const MOST_CASES_OF_THE_START = 64;

export function fixBit(bits: FixedBits, variable: Variable, position: number, value: boolean): void {
  bits.set(variable, (bits.get(variable) ?? new Map()).set(position, value));
}

export class Conditions {
  private initial?: Bdd;

  constructor(
    private readonly symbolic: SymbolicModel,
    private readonly roots: Roots,
  ) {}

  private get model(): Model {
    return this.symbolic.model;
  }

  ofState(state: State): string {
    const tests = this.model.variables.flatMap((variable) =>
      variable.role === 'input' ? [] : this.among(variable, [state[variable.index]]),
    );
    return tests.join(' & ') || 'TRUE';
  }

  /** Undefined if no value of some variable has those bits. */
  of(bits: FixedBits): string | undefined {
    const tests = [...bits]
      .sort(([a], [b]) => a.index - b.index)
      .flatMap(([variable, own]) => this.tests(variable, own));
    return tests.includes('FALSE') ? undefined : tests.join(' & ') || 'TRUE';
  }

  /** The states that lack these bits, and the initial ones. Undefined if that is all states. */
  excluding(bits: FixedBits): string | undefined {
    const inside = this.of(bits);
    if (inside === undefined) return undefined;
    const outside =
      inside === 'TRUE'
        ? []
        : [/^![^ ]+$/.test(inside) ? inside.slice(1) : inside.includes(' ') ? `!(${inside})` : `!${inside}`];
    const starts = this.startsWith(bits).map((start) => `(${start})`);
    return starts.length === 0 ? (outside[0] ?? 'FALSE') : `(${[...outside, ...starts].join(' | ')})`;
  }

  /** IC3's lemmas speak of the states after the first, where that is chosen freely. */
  private startsWith(bits: FixedBits): string[] {
    const { bdd, encoding, model } = this.symbolic;
    this.initial ??= this.roots.keep(bdd.discarding(() => initialStates(encoding, model)));
    return bdd.discarding(() => {
      const literals = [...bits].flatMap(([{ index }, own]) =>
        [...own].map(([position, value]) => bdd.variable(encoding.bitsOf[index][position]) ^ Number(!value)),
      );
      const starts = bdd.andAll([this.initial as Bdd, ...literals]);
      const paths = starts === FALSE ? [] : bdd.listPaths(starts, MOST_CASES_OF_THE_START + 1);
      if (paths.length > MOST_CASES_OF_THE_START)
        throw new Error('The initial states are too intricate to be written into the invariant.');
      return paths.flatMap((path) => {
        const fixed: FixedBits = new Map();
        for (const bit of encoding.stateBits)
          if (path[bit] < 2)
            fixBit(fixed, encoding.owners[bit].variable, encoding.owners[bit].position, path[bit] === 1);
        return this.of(fixed) ?? [];
      });
    });
  }

  private nameOf({ name }: Variable): string {
    return this.model.mealy && !/^([A-Za-z_]\w*|".*")$/.test(name) ? `"${name}"` : name;
  }

  private among(variable: Variable, values: readonly State[number][]): string {
    const name = this.nameOf(variable);
    if (variable.type.kind === 'boolean') return values[0] ? name : `!${name}`;
    const texts = values.map((value) => formatValue(value, variable.type));
    if (texts.length === 1) return `${name} = ${texts[0]}`;
    const [first, last] = [values[0], values[values.length - 1]];
    const isRange = !variable.values && (last as bigint) - (first as bigint) === BigInt(values.length - 1);
    return isRange ? `${name} in ${first}..${last}` : `${name} in {${texts.join(', ')}}`;
  }

  private tests(variable: Variable, bits: ReadonlyMap<number, boolean>): string[] {
    const { type } = variable;
    const [name, size] = [this.nameOf(variable), sizeOf(variable)];
    const fixed = [...bits].sort(([a], [b]) => b - a);
    if (size <= 2n ** BigInt(bits.size)) {
      const code = fixed.reduce((high, [, value]) => 2n * high + BigInt(value), 0n);
      return [code < size ? this.among(variable, [valueOfCode(variable, code)]) : 'FALSE'];
    }
    if (type.kind === 'word') return fixed.map(([at, value]) => `${name}[${at}:${at}] = 0ub1_${Number(value)}`);
    if (type.kind === 'integer' && !variable.values && size > MOST_VALUES_TO_LIST) {
      const code = type.min === 0n ? name : `(${name} ${type.min < 0n ? `+ ${-type.min}` : `- ${type.min}`})`;
      return fixed.map(([at, value]) => `${code} / ${2n ** BigInt(at)} mod 2 = ${Number(value)}`);
    }
    const codes = Array.from({ length: Number(size) }, (_, code) => code);
    const values = codes
      .filter((code) => fixed.every(([at, value]) => ((code >> at) & 1) === Number(value)))
      .map((code) => valueOfCode(variable, BigInt(code)));
    return values.length === 0 ? ['FALSE'] : values.length === codes.length ? [] : [this.among(variable, values)];
  }
}
