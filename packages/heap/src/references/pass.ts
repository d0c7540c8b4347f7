/** The entries that a collection is concerned with. */
export type Ages = 'young' | 'old' | 'all';

/** A walk through a table that can be broken off. After each batch it yields how many entries that had. */
export type Pass = Generator<number, void, void>;

export const BATCH_ENTRIES = 256;
