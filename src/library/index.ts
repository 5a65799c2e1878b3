import { check as checkText } from '../services/check';
import { explain as explainText } from '../services/explain';
import type * as Api from './api';

/** No other option gets through, so that none becomes a promise by accident. */
function promised({ fileName, parameters, files, timeoutSeconds, maxMemoryMegabytes }: Api.Options): Api.Options {
  return { fileName, parameters, files, timeoutSeconds, maxMemoryMegabytes };
}

export const check: typeof Api.check = (source, options = {}) =>
  checkText(source, { ...promised(options), reach: options.reach, traces: options.traces });

export const explain: typeof Api.explain = (source, formula, options = {}) =>
  explainText(source, formula, options.universe ?? 'reachable', promised(options));
