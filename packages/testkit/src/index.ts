export {
  type ConformanceCase,
  type ConformanceOptions,
  checkCollector,
  conformanceCases,
} from './conformance';
export { ConformanceError } from './expect';
