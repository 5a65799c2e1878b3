// What the first page needs to tell where a text belongs. It imports no reader and no decoder.
export { ADDITIONS_FILE } from '../languages/additions';
export { detectLanguage, isNetlist } from '../languages/detect';
