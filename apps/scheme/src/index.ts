export { type Position, SchemeError, SchemeExit, SchemeSyntaxError } from './errors';
export { loadPrograms, type Program } from './programs';
export { type RunOptions, runScheme } from './run-scheme';
