// For Tricolor's other packages. Any release may change these.

export { MarkingWrites } from './marking-barriers';
export { MutationLog } from './mutation-log';
export { forEachOldToYoung, verifyRemembered } from './old-to-young';
export { checkBarrier } from './remembered-set';
