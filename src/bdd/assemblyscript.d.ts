/** The WebAssembly that `.ci/assemblyscript.ts` compiles from a file. */
declare module '*?assemblyscript' {
  const code: Uint8Array;
  export default code;
}
