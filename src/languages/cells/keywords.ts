import { SMV_KEYWORDS } from '../smv/keywords';
import type { Vocabulary } from '../smv/lexer';

const words = (list: string): string[] => list.split(' ');

export const CELL_KEYWORDS = {
  statements: words(
    'param type def cell var input init next when gate invariant ctl ltl mu nu fair hazard_free order part for if',
  ),
  types: words('boolean word signed unsigned'),
  temporal: SMV_KEYWORDS.temporal.filter((word) => word !== 'MIN' && word !== 'MAX'),
  operators: words('case esac mod union in xor xnor all some do else'),
  /** These have their meaning only in their place, and are free to be names. */
  contextual: words('out sum interleave'),
  functions: words('abs min max pow count bool toint word1 extend resize sizeof uwconst swconst signed unsigned'),
  constants: SMV_KEYWORDS.constants,
};

const { statements, temporal, operators, constants } = CELL_KEYWORDS;

export const CELL_VOCABULARY: Vocabulary = {
  name: /[A-Za-z_]\w*/y,
  symbol: /<->|->|:=|::|\.\.|<<|>>|<=|>=|!=|[-+*/=<>!&|?:;,.()[\]{}]/y,
  reserved: new Set([...statements, ...temporal, ...operators, ...constants, 'boolean', 'word']),
};
