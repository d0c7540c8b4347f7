export { type G1Options, g1 } from './g1';
