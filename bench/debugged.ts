export { check } from '../src/services/check';
export { lint, why } from '../src/services/debug';
export { decodeText } from '../src/services/files';
