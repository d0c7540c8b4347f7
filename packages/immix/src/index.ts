export { type ImmixOptions, immix, type StickyImmixOptions, stickyImmix } from './collectors';
