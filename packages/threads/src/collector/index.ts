export { crewOf, withCrew } from '../helpers/crew-of';
export type { HelperCrew } from '../helpers/helper-crew';
export type { HelperScript } from '../helpers/script';
export { serveHelper, serveThread } from '../helpers/serve';
export { SharedTrace } from '../helpers/shared-trace';
export { HelperThread } from '../helpers/spawn';
export { coreCount } from '../node';
export { waitUntil } from '../waiter';
