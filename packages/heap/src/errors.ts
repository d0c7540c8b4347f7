/** The base of every error that Tricolor throws. The heap stays usable after each, but for some `ThreadError`s. */
export class TricolorError extends Error {
  override name = 'TricolorError';
}

/** The most thorough collection, and growth up to `maxSize`, left no room for an object, or too little to go on. */
export class OutOfMemoryError extends TricolorError {
  override name = 'OutOfMemoryError';
}

/** An argument or option has a value that the call does not take. */
export class InvalidArgumentError extends TricolorError {
  override name = 'InvalidArgumentError';
}

/** An index, range or stack slot lies outside what it indexes. */
export class OutOfBoundsError extends TricolorError {
  override name = 'OutOfBoundsError';
}

/** A field, accessor or type does not belong to the object that it is used on. */
export class TypeMismatchError extends TricolorError {
  override name = 'TypeMismatchError';
}

/** An object was expected, and the value is `NULL`, an immediate or an arbitrary number. */
export class InvalidReferenceError extends TricolorError {
  override name = 'InvalidReferenceError';
}

/** A bare reference was kept across a call that may move or free objects. */
export class StaleReferenceError extends TricolorError {
  override name = 'StaleReferenceError';
}

/** A root was used after its `release()`. */
export class ReleasedRootError extends TricolorError {
  override name = 'ReleasedRootError';
}

/** The heap cannot take this call now: it is disposed, or inside one of the program's callbacks. */
export class HeapStateError extends TricolorError {
  override name = 'HeapStateError';
}

/** The collector cannot do this, or the parts of a collector do not fit together. */
export class UnsupportedError extends TricolorError {
  override name = 'UnsupportedError';
}

/** Another thread did not answer, or was lost. If it was changing the heap, the heap is given up, and every call says so. */
export class ThreadError extends TricolorError {
  override name = 'ThreadError';
}

/** `verify()` found a broken invariant. */
export class CorruptHeapError extends TricolorError {
  override name = 'CorruptHeapError';
}
