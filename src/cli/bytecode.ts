import { statSync } from 'node:fs';

/**
 * The name of the bytecode for this very build of Node. V8's own test is too weak: it accepts the bytecode of another
 * release with the same V8, and then misreads it.
 */
export function bytecodeFile(): string {
  return `command-${process.version}-${process.platform}-${process.arch}-${statSync(process.execPath).size}.bytecode`;
}
