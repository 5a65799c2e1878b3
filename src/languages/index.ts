import type { Variable } from '../model/variable';
import { ADDITIONS_FILE } from './additions';
import { readCells } from './cells';
import { CELL_VOCABULARY } from './cells/keywords';
import { detectLanguage, isNetlist } from './detect';
import { withoutFence } from './fenced';
import { untilHopeless } from './hopeless';
import { enforce } from './limits';
import { readAiger, readBench, readBlif, readBtor } from './netlists';
import type { Language, Reader } from './reader';
import { readSmv } from './smv';
import { notePasted } from './smv/lexer';
import { isVerilog, yosysCommand } from './verilog';

const readCellsAlone: Reader = (text, problems, options, addText) => {
  notePasted(text, 0, problems, CELL_VOCABULARY);
  if (!options.additions?.trim()) return readCells(text, problems, options, addText);
  const start = addText(options.additions, ADDITIONS_FILE);
  const message = 'A model in the cell language takes no SMV sections. Write "fair" or "ctl" in its cell main.';
  problems.error('misplaced-section', message, { start, end: start + options.additions.length });
  return undefined;
};

const READERS: Record<Language, Reader> = {
  smv: readSmv,
  cell: readCellsAlone,
  bench: readBench,
  blif: readBlif,
  aiger: readAiger,
  btor: readBtor,
};

/** Files that people open by mistake, by how their text begins. */
const WRAPPERS: readonly (readonly [string, string])[] = [
  ['%PDF-', 'This is a PDF. Copy the model out of it, and save it as plain text.'],
  ['{\\rtf', 'This is rich text (RTF). Save it as plain text.'],
  ['PK\x03\x04', 'This is a ZIP archive or a Word document. Unpack it, or save it as plain text.'],
  ['\x1F', 'This file is compressed. Unpack it first, with gunzip.'],
];

function bitsOf({ type, values }: Variable): number {
  if (type.kind === 'word') return type.width;
  const largest = values ? BigInt(values.length - 1) : type.kind === 'integer' ? type.max - type.min : 1n;
  return largest === 0n ? 0 : largest.toString(2).length;
}

/** Reads a model in any language. Throws `LimitError`. */
export const readModel: Reader = (text, problems, options, addText) => {
  const texts = [text, options.additions ?? '', ...Object.values(options.files ?? {})];
  enforce(
    'fileSize',
    texts.reduce((sum, { length }) => sum + length, 0),
  );
  const wrapper = WRAPPERS.find(([opening]) => text.startsWith(opening));
  if (wrapper) {
    problems.error('not-text', wrapper[1], { start: 0, end: 0 });
    return undefined;
  }
  if (isVerilog(text)) {
    const message = `This is Verilog. Convert it with Yosys, and open the file that it writes: ${yosysCommand(options.fileName)}`;
    problems.error('verilog', message, { start: 0, end: 0 });
    return undefined;
  }
  const language = options.language ?? detectLanguage(text, options.fileName);
  const model = isNetlist(language) ? text : withoutFence(text, problems);
  const loaded = untilHopeless(problems, (found) => READERS[language](model, found, options, addText));
  if (!loaded) return undefined;
  let bits = 0;
  for (const variable of loaded.model.variables) {
    bits += bitsOf(variable);
    enforce('stateBits', bits, variable.span);
  }
  return {
    ...loaded,
    readProperty(formula, base, found) {
      notePasted(formula, base, found);
      return loaded.readProperty(formula, base, found);
    },
  };
};
