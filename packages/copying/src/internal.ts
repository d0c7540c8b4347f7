// For Tricolor's other packages. Any release may change these.

export { Evacuator } from './evacuator';
