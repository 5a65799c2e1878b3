import { CELL_KEYWORDS, indexCells } from '../../languages/cells';
import { CELL_VOCABULARY } from '../../languages/cells/keywords';
import { CASE_SNIPPET, type Dialect } from './dialect';

const { temporal, operators, functions, constants } = CELL_KEYWORDS;

export const CELL_DIALECT: Dialect = {
  index: indexCells,
  nameCharacter: /\w/,
  reserved: CELL_VOCABULARY.reserved,
  formulaKeywords: [
    ...temporal,
    ...constants,
    ...functions,
    'mu',
    'nu',
    'sum',
    ...operators.filter((word) => word !== 'do' && word !== 'else'),
  ],
  introducers: ['param', 'type', 'def', 'cell', 'var', 'input', 'for', 'all', 'some', 'out'],
  snippets: [
    CASE_SNIPPET,
    {
      label: 'cell',
      detail: 'a cell with an input and an output',
      body: 'cell [[1:name]]([[2:a]] : boolean, out [[3:b]] : boolean) {\n\t[[0]]\n}',
    },
    { label: 'param', detail: 'param n = 4 in 1..100', body: 'param [[1:n]] = [[2:4]] in [[3:1]]..[[4:100]]' },
    { label: 'var', detail: 'var x : boolean = FALSE', body: 'var [[1:x]] : [[2:boolean]] = [[3:FALSE]]' },
    { label: 'for', detail: 'for i in 0..n-1 { … }', body: 'for [[1:i]] in [[2:0]]..[[3:n-1]] {\n\t[[0]]\n}' },
    { label: 'all', detail: 'all i in 0..n-1 : …', body: 'all [[1:i]] in [[2:0]]..[[3:n-1]] : [[0]]' },
    { label: 'next', detail: 'next x = …', body: 'next [[1:x]] = [[2:value]]' },
    { label: 'when', detail: 'when guard do x := …', body: 'when [[1:guard]] do [[2:x]] := [[3:value]]' },
    { label: 'gate', detail: 'gate x = …', body: 'gate [[1:x]] = [[2:value]]' },
    { label: 'ctl response', detail: 'AG (p -> AF q)', body: 'ctl AG ([[1:request]] -> AF [[2:response]])' },
    { label: 'mu eventually', detail: 'mu Z . p | EX Z', body: 'mu Z . [[1:goal]] | EX Z' },
  ],
};
