import { RESERVED } from './keywords';

/** Words that NuSMV reserves beyond those that are read here. */
const ALSO_RESERVED = new Set(
  (
    'main running integer real Integer Real clock time floor pow sqrt exp ln sin cos tan asin acos atan pi typeof ' +
    'READ WRITE CONSTARRAY CONSTRAINT SIMPWFF NEXTWFF CTLWFF LTLWFF COMPWFF COMPID PRED PREDICATES MIRROR ITYPE'
  ).split(' '),
);
const PATH = /^[A-Za-z_][\w$#]*(\.[A-Za-z_][\w$#]*|\[\d+\])*$/;

function isReserved(word: string): boolean {
  return RESERVED.has(word) || ALSO_RESERVED.has(word);
}

/** Hands out names that SMV reads, each once, and as near to the wanted ones as may be. */
export class NameSupply {
  private readonly taken = new Set<string>();
  /** Such as `a` and `a.b` for `a.b[0]`. SMV would read a name that is also one of these as an instance or array. */
  private readonly prefixes = new Set<string>();
  private readonly uses = new Map<string, number>();

  /** Keeps dots and indices where it can. */
  path(wanted: string): string {
    const prefixes = [...wanted.matchAll(/[.[]/g)].map(({ index }) => wanted.slice(0, index));
    const isFit = PATH.test(wanted) && !wanted.split(/[.[]/).some(isReserved);
    if (!isFit || !this.isFree(wanted) || prefixes.some((prefix) => this.taken.has(prefix))) return this.word(wanted);
    for (const prefix of prefixes) this.prefixes.add(prefix);
    this.taken.add(wanted);
    return wanted;
  }

  word(wanted: string): string {
    const plain = wanted
      .replace(/\W+$/, '')
      .replace(/\W+/g, '_')
      .replace(/^(?=\d|$)/, '_');
    const stem = isReserved(plain) ? `${plain}_` : plain;
    let name = stem;
    while (!this.isFree(name)) {
      this.uses.set(stem, (this.uses.get(stem) ?? 1) + 1);
      name = `${stem}_${this.uses.get(stem)}`;
    }
    this.taken.add(name);
    return name;
  }

  private isFree(name: string): boolean {
    return !this.taken.has(name) && !this.prefixes.has(name);
  }
}
