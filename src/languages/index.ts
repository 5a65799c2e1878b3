import type { Reader } from './reader';
import { readSmv } from './smv';

/** Reads a model in any language. */
export const readModel: Reader = (text, problems) => readSmv(text, problems);
