export { type CopyOrder, CopySpace, type CopySpaceOptions } from './copy-space';
export { Evacuator } from './evacuator';
export { type SemispaceOptions, semispace } from './semispace';
