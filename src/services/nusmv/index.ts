// NuSMV's commands, flags and output, on our engines.
export { begin, isBatch } from './batch';
export { type Call, parseCall, USAGE } from './flags';
export { CommandError, type ShellHost } from './host';
export { Shell } from './shell';
