import { readModel } from '../../languages';
import { ProblemList } from '../../languages/problem-list';
import type { Model } from '../../model/model';
import { LimitError, type Problem } from '../../model/problem';
import { SourceMap } from '../load';
import type { Source } from './document';

export interface Reading {
  readonly model?: Model;
  readonly problems: readonly Problem[];
  readonly errors: readonly Problem[];
  readonly sources: SourceMap;
}

export function read({ text, options }: Source): Reading {
  const list = new ProblemList();
  const sources = new SourceMap(text);
  let model: Model | undefined;
  try {
    model = readModel(text, list, options, (content, file) => sources.addText(content, file))?.model;
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    list.error(error.code, error.message, error.span);
  }
  return { model, problems: list.all, errors: list.all.filter(({ severity }) => severity === 'error'), sources };
}
