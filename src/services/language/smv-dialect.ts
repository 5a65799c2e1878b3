import { indexSmv } from '../../languages/smv/index-symbols';
import { inferSmvTypes } from '../../languages/smv/infer-types';
import { RESERVED, SMV_KEYWORDS } from '../../languages/smv/keywords';
import { CASE_SNIPPET, type Dialect } from './dialect';

const { temporal, operators, constants } = SMV_KEYWORDS;

export const SMV_DIALECT: Dialect = {
  index: indexSmv,
  nameCharacter: /[\w$#-]/,
  reserved: RESERVED,
  formulaKeywords: [...temporal, ...constants, ...operators.filter((word) => word !== 'init' && word !== 'NAME')],
  introducers: ['MODULE', 'NAME'],
  inferTypes: inferSmvTypes,
  snippets: [
    CASE_SNIPPET,
    {
      label: 'MODULE',
      detail: 'a module with one variable',
      body: 'MODULE [[1:name]]\nVAR\n\t[[2:x]] : [[3:boolean]];\nASSIGN\n\tinit([[2]]) := [[4:FALSE]];\n\tnext([[2]]) := [[5:TRUE]];',
    },
    { label: 'init', detail: 'init(x) := …;', body: 'init([[1:x]]) := [[2:value]];' },
    {
      label: 'next',
      detail: 'next(x) := case … esac;',
      body: 'next([[1:x]]) := case\n\t[[2:condition]] : [[3:value]];\n\tTRUE : [[1]];\nesac;',
    },
    { label: 'array', detail: 'array 0..3 of boolean', body: 'array [[1:0]]..[[2:3]] of [[3:boolean]]' },
    { label: 'CTLSPEC never', detail: 'AG !bad', body: 'CTLSPEC AG !([[1:bad]])' },
    { label: 'CTLSPEC response', detail: 'AG (p -> AF q)', body: 'CTLSPEC AG ([[1:request]] -> AF [[2:response]])' },
    { label: 'CTLSPEC reset', detail: 'AG EF p', body: 'CTLSPEC AG EF [[1:start]]' },
    { label: 'LTLSPEC response', detail: 'G (p -> F q)', body: 'LTLSPEC G ([[1:request]] -> F [[2:response]])' },
    { label: 'FAIRNESS running', detail: 'this process moves infinitely often', body: 'FAIRNESS running' },
  ],
};
