import * as otherEngines from '../../portfolio/other-engines';
import { watchSat } from './watch';

/** What a debugger needs to use the engines beside the BDDs, and to show their steps. */
export const WITH_SAT = { otherEngines, watchSat };
