export { SMV_KEYWORDS } from '../languages/smv/keywords';
