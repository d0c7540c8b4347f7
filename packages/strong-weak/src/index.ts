export {
  type StrongWeakOptions,
  type StrongWeakParallelOptions,
  strongWeak,
  strongWeakConcurrent,
  strongWeakParallel,
} from './collectors';
export { type CountsView, inspectCounts, type LinkKind, type LinkView, type ObjectView } from './inspect';
