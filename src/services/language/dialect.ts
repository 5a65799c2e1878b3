import type { Indexer } from '../../languages/symbol-index';

export interface Snippet {
  readonly label: string;
  readonly detail: string;
  /** With Monaco's tab stops, written `[[1:name]]` and `[[0]]`. */
  readonly body: string;
}

/** All that editing needs to know of a language. */
export interface Dialect {
  readonly index: Indexer;
  /** One character of a name, after its first. */
  readonly nameCharacter: RegExp;
  readonly reserved: ReadonlySet<string>;
  /** The reserved words that can stand in a formula. */
  readonly formulaKeywords: readonly string[];
  /** The words that a new name follows, which nothing can complete. */
  readonly introducers: readonly string[];
  readonly snippets: readonly Snippet[];
  /** The types of a name that has none written, by where it is declared. */
  readonly inferTypes?: (text: string, start: number) => string[];
}

export const CASE_SNIPPET: Snippet = {
  label: 'case',
  detail: 'case … esac',
  body: 'case\n\t[[1:condition]] : [[2:value]];\n\tTRUE : [[3:otherwise]];\nesac',
};

/** What the temporal operators say, for hovers and completion. */
export const OPERATOR_MEANINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    EX: 'in some next state',
    AX: 'in every next state',
    EF: 'on some path, eventually',
    AF: 'on every path, eventually',
    EG: 'on some path, always',
    AG: 'on every path, always',
    E: 'E [ p U q ]: on some path, p until q',
    A: 'A [ p U q ]: on every path, p until q',
    U: 'p U q: q comes, and p holds until then',
    V: 'p V q: q holds up to and including the first p, or for ever',
    X: 'in the next state',
    F: 'eventually',
    G: 'always',
    Y: 'in the previous state; false at the start',
    Z: 'in the previous state; true at the start',
    O: 'once, now or in the past',
    H: 'now and always in the past',
    S: 'p S q: q has held, and p ever since',
    T: 'p T q: q has held since the last p, or from the start',
  }),
);
