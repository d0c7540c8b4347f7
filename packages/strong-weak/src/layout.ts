/*
 * What the collector keeps for each object and each link (Brandt, Krishnan, Sharma and Busch, ISMM 2014, section 2).
 *
 * The last six words of an object are its tail:
 *
 *   | count 0 | count 1 | phantoms | state | next queued | next listed |
 *
 *            12    8      5           4           3        2           1          0
 *   state:  | owner | WAS_TARGET | HAS_LINKED | LISTED | QUEUED | PHANTOMIZED | WHICH |
 *
 * `WHICH` picks the strong count, so one toggle turns every weak link to the object into a strong one. A link has
 * four bits in a side table. Two links share a byte and two objects never do, so threads need not either:
 *
 *   link:   | - | UNCOUNTED | PHANTOM | WHICH |
 *
 * The bundler inlines these constants only as long as this file imports nothing.
 */

export const TAIL_WORDS = 6;
export const PHANTOMS = 2;
export const STATE = 3;
export const NEXT_QUEUED = 4;
export const NEXT_LISTED = 5;

/** Of an object, its strong count. Of a link, the count that it is in. */
export const WHICH = 1;
/** Its links are phantom, or about to be. It has no weak count. */
export const PHANTOMIZED = 2;
/** It waits for recovery if it is phantomized. If not it is a suspect, with a strong and a phantom count on loan. */
export const QUEUED = 4;
/** It waits for cleanup, and a phantom count holds it until then. */
export const LISTED = 8;
/** It has had a link. */
export const HAS_LINKED = 16;
/** A link has led to it. */
export const WAS_TARGET = 32;
/** The group of work that alone may touch the tail and the links, while several threads collect. 0 is none. */
export const OWNER_SHIFT = 8;
export const FLAGS_MASK = (1 << OWNER_SHIFT) - 1;

export const PHANTOM = 2;
/** The slot was overwritten in this epoch. A log has the link that the counts know of. */
export const UNCOUNTED = 4;
export const LINK_MASK = 15;
