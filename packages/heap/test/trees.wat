;; Binary trees in a Tricolor heap, with every sequence of the ABI. A node's depth is stored in it.
(module
  (import "tricolor_v1" "memory" (memory 1))
  (import "tricolor_v1" "base" (global $base i32))
  (import "tricolor_v1" "stack" (global $stack i32))
  (import "tricolor_v1" "write_trap" (global $write_trap i32))
  (import "tricolor_v1" "read_trap" (global $read_trap i32))
  (import "tricolor_v1" "scalar_trap" (global $scalar_trap i32))
  (import "tricolor_v1" "type:Node" (global $node_type i32))
  (import "tricolor_v1" "header:Node" (global $node_header i32))
  (import "tricolor_v1" "size:Node" (global $node_size i32))
  (import "tricolor_v1" "buffer:Node" (global $node_buffer i32))
  (import "tricolor_v1" "offset:Node.left" (global $left i32))
  (import "tricolor_v1" "offset:Node.right" (global $right i32))
  (import "tricolor_v1" "offset:Node.depth" (global $depth i32))
  (import "tricolor_v1" "type:Forest" (global $forest_type i32))
  (import "tricolor_v1" "alloc" (func $alloc (param i32) (result i32)))
  (import "tricolor_v1" "alloc_array" (func $alloc_array (param i32 i32) (result i32)))
  (import "tricolor_v1" "write_ref" (func $write_ref (param i32 i32 i32)))
  (import "tricolor_v1" "read_ref" (func $read_ref (param i32 i32) (result i32)))
  (import "tricolor_v1" "write_scalars" (func $write_scalars (param i32 i32 i32)))
  (import "tricolor_v1" "safepoint" (func $safepoint))
  (import "tricolor_v1" "collect" (func $collect))
  (import "tricolor_v1" "stack_overflow" (func $stack_overflow))
  (import "host" "tree" (func $host_tree (param i32) (result i32)))

  (global $slow_allocations (export "slow_allocations") (mut i32) (i32.const 0))
  (table (export "table") funcref (elem $bottom_up))

  (func (export "call_table") (param $depth i32) (result i32)
    (call_indirect (param i32) (result i32) (local.get $depth) (i32.const 0)))

  (func $address (param $obj i32) (param $offset i32) (result i32)
    (i32.add (global.get $base) (i32.shl (i32.add (local.get $obj) (local.get $offset)) (i32.const 2))))

  (func $new_node (param $depth i32) (result i32) (local $obj i32) (local $end i32)
    (local.set $obj (i32.load (global.get $node_buffer)))
    (local.set $end (i32.add (local.get $obj) (global.get $node_size)))
    (if (i32.le_u (local.get $end) (i32.load offset=4 (global.get $node_buffer)))
      (then
        (i32.store (global.get $node_buffer) (local.get $end))
        (i32.store (call $address (local.get $obj) (i32.const 0)) (global.get $node_header)))
      (else
        (global.set $slow_allocations (i32.add (global.get $slow_allocations) (i32.const 1)))
        (local.set $obj (call $alloc (global.get $node_type)))))
    (call $set_i32 (local.get $obj) (global.get $depth) (local.get $depth))
    (local.get $obj))

  (func $get_ref (param $obj i32) (param $offset i32) (result i32)
    (if (result i32) (global.get $read_trap)
      (then (call $read_ref (local.get $obj) (local.get $offset)))
      (else (i32.load (call $address (local.get $obj) (local.get $offset))))))

  (func $set_ref (export "set_ref") (param $obj i32) (param $offset i32) (param $value i32)
    (if (i32.and (i32.load (call $address (local.get $obj) (i32.const 0))) (global.get $write_trap))
      (then (call $write_ref (local.get $obj) (local.get $offset) (local.get $value)))
      (else (i32.store (call $address (local.get $obj) (local.get $offset)) (local.get $value)))))

  (func $set_i32 (param $obj i32) (param $offset i32) (param $value i32)
    (if (global.get $scalar_trap)
      (then (call $write_scalars (local.get $obj) (local.get $offset) (i32.add (local.get $offset) (i32.const 1)))))
    (i32.store (call $address (local.get $obj) (local.get $offset)) (local.get $value)))

  ;; Returns the address of the new slot.
  (func $push (param $value i32) (result i32) (local $slot i32)
    (local.set $slot (i32.load (global.get $stack)))
    (if (i32.ge_u (local.get $slot) (i32.load offset=4 (global.get $stack))) (then (call $stack_overflow)))
    (i32.store (local.get $slot) (local.get $value))
    (i32.store (global.get $stack) (i32.add (local.get $slot) (i32.const 4)))
    (local.get $slot))

  ;; Drops a slot and all above it, and returns what it held.
  (func $pop_to (param $slot i32) (result i32)
    (i32.store (global.get $stack) (local.get $slot))
    (i32.load (local.get $slot)))

  (func $bottom_up (export "bottom_up") (param $depth i32) (result i32) (local $frame i32) (local $node i32)
    (if (i32.eqz (local.get $depth)) (then (return (call $new_node (i32.const 0)))))
    (local.set $frame (call $push (call $bottom_up (i32.sub (local.get $depth) (i32.const 1)))))
    (drop (call $push (call $bottom_up (i32.sub (local.get $depth) (i32.const 1)))))
    (local.set $node (call $new_node (local.get $depth)))
    (call $set_ref (local.get $node) (global.get $right) (i32.load offset=4 (local.get $frame)))
    (call $set_ref (local.get $node) (global.get $left) (call $pop_to (local.get $frame)))
    (local.get $node))

  ;; Parents come first, so old nodes get young children. With $mixed, the host builds each right subtree.
  (func $top_down (export "top_down") (param $depth i32) (param $mixed i32) (result i32)
    (local $frame i32) (local $child i32)
    (local.set $frame (call $push (call $new_node (local.get $depth))))
    (if (local.get $depth) (then
      (local.set $depth (i32.sub (local.get $depth) (i32.const 1)))
      (local.set $child (call $top_down (local.get $depth) (local.get $mixed)))
      (call $set_ref (i32.load (local.get $frame)) (global.get $left) (local.get $child))
      (local.set $child
        (if (result i32) (local.get $mixed)
          (then (call $host_tree (local.get $depth)))
          (else (call $top_down (local.get $depth) (i32.const 0)))))
      (call $set_ref (i32.load (local.get $frame)) (global.get $right) (local.get $child))))
    (call $pop_to (local.get $frame)))

  ;; Counts the nodes of a tree, and traps on one with the wrong depth.
  (func $check (export "check") (param $node i32) (param $depth i32) (result i32)
    (if (i32.eqz (local.get $node)) (then (return (i32.const 0))))
    (if (i32.ne (i32.load (call $address (local.get $node) (global.get $depth))) (local.get $depth))
      (then (unreachable)))
    (local.set $depth (i32.sub (local.get $depth) (i32.const 1)))
    (i32.add (i32.const 1) (i32.add
      (call $check (call $get_ref (local.get $node) (global.get $left)) (local.get $depth))
      (call $check (call $get_ref (local.get $node) (global.get $right)) (local.get $depth)))))

  ;; Keeps four trees in an array, replaces one in each round, and counts the nodes of all four.
  (func (export "forest") (param $rounds i32) (param $depth i32) (result i32)
    (local $frame i32) (local $tree i32) (local $offset i32) (local $nodes i32)
    (local.set $frame (call $push (call $alloc_array (global.get $forest_type) (i32.const 4))))
    (loop $round
      (local.set $tree
        (if (result i32) (i32.and (local.get $rounds) (i32.const 1))
          (then (call $bottom_up (local.get $depth)))
          (else (call $top_down (local.get $depth) (i32.const 0)))))
      (local.set $offset (i32.add (i32.const 2) (i32.and (local.get $rounds) (i32.const 3))))
      (call $set_ref (i32.load (local.get $frame)) (local.get $offset) (local.get $tree))
      (call $safepoint)
      (br_if $round (local.tee $rounds (i32.sub (local.get $rounds) (i32.const 1)))))
    (call $collect)
    (local.set $offset (i32.const 2))
    (loop $count
      (local.set $tree (call $get_ref (i32.load (local.get $frame)) (local.get $offset)))
      (local.set $nodes (i32.add (local.get $nodes) (call $check (local.get $tree) (local.get $depth))))
      (br_if $count (i32.lt_u (local.tee $offset (i32.add (local.get $offset) (i32.const 1))) (i32.const 6))))
    (drop (call $pop_to (local.get $frame)))
    (local.get $nodes))

  ;; Grows the memory while a tree is held by the shadow stack alone.
  (func (export "grow_and_collect") (param $depth i32) (result i32) (local $frame i32)
    (local.set $frame (call $push (call $bottom_up (local.get $depth))))
    (drop (memory.grow (i32.const 1)))
    (call $collect)
    (call $pop_to (local.get $frame))))
