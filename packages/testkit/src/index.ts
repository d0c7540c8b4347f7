export {
  type ConformanceCase,
  type ConformanceOptions,
  checkCollector,
  checkWithHelpers,
  conformanceCases,
} from './conformance';
export { ConformanceError } from './expect';
