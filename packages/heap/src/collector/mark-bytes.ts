// The bundler inlines the constants of a module only if it imports nothing.

/** In place of half the size, for an object so large that its header has to be read. */
export const LARGE = 127;
/** No mark has a size of 0, which leaves this value for `whiten`. */
export const WHITE = 1;
export const FOUR_WHITES = 0x01010101;
