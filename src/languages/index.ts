import { readCells } from './cells';
import { detectLanguage } from './detect';
import { enforce } from './limits';
import { readAiger, readBench, readBlif } from './netlists';
import type { Language, Reader } from './reader';
import { readSmv } from './smv';

const READERS: Record<Language, Reader> = {
  smv: readSmv,
  cell: readCells,
  bench: readBench,
  blif: readBlif,
  aiger: readAiger,
};

/** Reads a model in any language. */
export const readModel: Reader = (text, problems, options, addText) => {
  enforce('fileSize', text.length);
  return READERS[options.language ?? detectLanguage(text, options.fileName)](text, problems, options, addText);
};
