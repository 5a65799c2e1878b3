export { decodeText } from '../languages/decode';
