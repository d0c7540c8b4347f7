export { type CopyOrder, CopySpace, type CopySpaceOptions } from './copy-space';
export { type SemispaceOptions, semispace } from './semispace';
