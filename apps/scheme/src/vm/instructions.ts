/*
 * An instruction is four words or more: `op a x y …`. `x` and `y` are always operands, and `a` is mostly the
 * frame slot for the result. An operand names a frame slot or a static one, which holds a global or a literal.
 *
 *   frame:      | arguments | closure | link | variables and temporaries …
 *   procedure:  | arity | frame size | name | instructions …
 *
 * Slots fill from the bottom with no gaps, and all above a result are dead. So an instruction that allocates
 * knows from `a` which part of the stack holds roots, and no stack maps are needed.
 *
 * A link is a return address as a fixnum. The two words before that address say where the caller keeps its own
 * link, and how far below its frame starts.
 */
export enum Op {
  Move,
  /** Moves `x`, the global named `y`, if it is defined. */
  Global,
  /** Sets the static slot `a`. */
  SetGlobal,
  /** Element `y` of the closure `x`. */
  Captured,
  /** Sets element `a` of the closure `x`, to tie mutual recursion. */
  SetCaptured,
  /** A closure of the procedure at `x`, over the `y` operands that follow. */
  Closure,
  /** Boxes `x` in a frame of `y` live slots. */
  Box,
  /** The content of `x`, the box of the variable named `y`. */
  Unbox,
  SetBox,
  Cons,
  Car,
  Cdr,
  SetCar,
  SetCdr,
  VectorLength,
  VectorRef,
  /** Stores the operand `a`. */
  VectorSet,
  /** A field of `x`, which must have the record type `y`. Its index follows, then the accessor's name. */
  RecordRef,

  Add,
  Subtract,
  Multiply,
  Divide,
  Quotient,
  Remainder,
  Modulo,

  // A test goes to the address `a` if it holds, and else to the one in its fifth word.
  IfEq,
  IfEqv,
  IfPair,
  IfEqual,
  IfLess,
  IfAtMost,
  Jump,
  /** Moves `y` operands to the slots from `a` on, and goes to the address that follows them. */
  Loop,

  /** Calls `x` with the `y` operands that follow, in a frame that starts at `a`. */
  Call,
  /** As `Call`, in place of this frame. From here on, `a` is the slot of the link. */
  TailCall,
  /** As `TailCall`, with the arguments in the list `y`. */
  Apply,
  Return,

  /** Moves the callers' frames to the heap, and puts them in `a`. The link is in slot `x`. */
  Capture,
  /** Returns `y` to the captured frames `x`. */
  Resume,
  /** Where the lowest frame on the stack returns to. */
  Underflow,
}

/** The words of a procedure's header. An arity of `~n` means `n` arguments or more. */
export enum Header {
  Arity,
  FrameSize,
  Name,
  Size,
}

/** The low bit says whether to add the frame's start, so that reading an operand takes no branch. */
export function frameOperand(slot: number): number {
  return (slot << 1) | 1;
}

export function staticOperand(slot: number): number {
  return slot << 1;
}
