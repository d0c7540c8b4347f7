export { type CopyOrder, CopySpace } from './copy-space';
export { type SemispaceOptions, semispace } from './semispace';
