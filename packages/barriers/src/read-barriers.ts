import { isRef, type Ref } from '@tricolor/heap';
import { type Address, type Barriers, HEADER_TAG, isForwarded, type Memory } from '@tricolor/heap/collector';

/** A copying collection that runs between the program's steps, as its barrier sees it. */
export interface Evacuation {
  /** Whether a collection is running that may move or free an object, or has moved it. */
  isCondemned(obj: Ref): boolean;
  /** Whether that collection has yet to reach an object. */
  isWhite(obj: Ref): boolean;
  /** Keeps a condemned object alive, and returns where it is now. */
  forward(obj: Ref): Ref;
  /** Has the next increment scan a slot. */
  remember(slot: Address): void;
}

/** A way to keep the program from seeing two copies of an object (handbook 17.1, 17.2). It holds no state. */
export interface ReadBarrier {
  readonly name: string;
  /** A grey mutator may hold fromspace references, so each increment updates its roots. A black one never does. */
  readonly mutator: 'grey' | 'black';
  create(memory: Memory, evacuation: Evacuation): Barriers;
}

/** Baker's barrier: a load that finds a fromspace reference copies the object, so the program sees only tospace. */
export function bakerBarrier(): ReadBarrier {
  return {
    name: 'baker',
    mutator: 'black',
    create(memory, evacuation): Barriers {
      const readWeak = (value: Ref): Ref =>
        isRef(value) && evacuation.isCondemned(value) ? evacuation.forward(value) : value;
      return { read: (_obj, slot): Ref => readWeak(memory.words[slot] as Ref), readWeak };
    },
  };
}

/**
 * Brooks's barrier: every load follows its target's indirection, and never copies. A store of a white reference
 * behind the wavefront is remembered.
 */
export function brooksBarrier(): ReadBarrier {
  return {
    name: 'brooks',
    mutator: 'grey',
    create(memory, evacuation): Barriers {
      const readWeak = (value: Ref): Ref =>
        isRef(value) && isForwarded(memory.words[value]) ? (memory.words[value] as Ref) : value;
      const wrote = (obj: Ref, slot: Address, _old: Ref, value: Ref): void => {
        if (isRef(value) && evacuation.isWhite(value) && !evacuation.isWhite(obj)) evacuation.remember(slot);
      };
      const write = (obj: Ref, slot: Address, value: Ref): void => {
        memory.words[slot] = value;
        wrote(obj, slot, value, value);
      };
      return {
        read: (_obj, slot): Ref => readWeak(memory.words[slot] as Ref),
        readWeak,
        write: { trap: HEADER_TAG, write, wrote },
      };
    },
  };
}
