export { ABI_VERSION } from './abi';
export { instantiate, type WasmInstance, type WasmOptions } from './instantiate';
