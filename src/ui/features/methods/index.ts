// Choosing how to check, and setting parameters.
export { SETTINGS } from './choices';
export { MethodsButton } from './MethodsButton';
export { Parameters } from './Parameters';
export { Strategy } from './Strategy';
