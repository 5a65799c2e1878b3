/** The WebAssembly that `tools/vite/assemblyscript.ts` compiles from a file. */
declare module '*?assemblyscript' {
  const code: Uint8Array;
  export default code;
}
