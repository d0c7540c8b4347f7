export {
  type CountingOptions,
  type CycleOptions,
  type RcOptions,
  rc,
  rcCoalesced,
  rcDeferred,
  rcRecycler,
  rcUlterior,
  type UlteriorOptions,
} from './collectors';
