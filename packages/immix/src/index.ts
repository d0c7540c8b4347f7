export {
  type EpochOptions,
  type ImmixOptions,
  immix,
  incrementalImmix,
  lxr,
  type StickyImmixOptions,
  stickyImmix,
} from './collectors';
