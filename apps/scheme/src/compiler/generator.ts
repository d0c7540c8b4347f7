import { NULL } from '@tricolor/heap';
import { nameOf } from '../syntax/datum';
import { frameOperand, Op, staticOperand } from '../vm/instructions';
import { materialize } from '../vm/literals';
import type { Machine } from '../vm/machine';
import { FALSE, UNSPECIFIED } from '../vm/values';
import { accessPath, type Instruction, openCode } from './open-coding';
import type { Variable } from './scope';
import type { Statics } from './statics';
import { type Call, constant, type Fix, type Lambda, NOTHING, type Tree } from './tree';

class Label {
  offset = 0;
}

/** What becomes of a value: it is returned, dropped, put in a frame slot, or chooses between two labels. */
type Destination = 'return' | 'drop' | number | { yes: Label; no: Label };

/** Generates the code of one procedure. Slots are handed out like a stack, and none below `top` is ever empty. */
export class Generator {
  private readonly words: (number | Label)[] = [];
  /** The operand that holds each variable of this procedure, or its box. */
  private readonly places = new Map<Variable, number>();
  private readonly loops = new Map<Variable, { label: Label; slot: number }>();
  private readonly captured: Variable[] = [];
  private readonly closureSlot: number;
  private readonly linkSlot: number;
  private top: number;
  private frameSize = 0;

  /** `self` is the variable, if any, that is known to hold the procedure's own closure. */
  constructor(
    private readonly machine: Machine,
    private readonly statics: Statics,
    private readonly lambda: Lambda,
    self?: Variable,
  ) {
    this.closureSlot = lambda.parameters.length;
    this.linkSlot = this.closureSlot + 1;
    this.top = this.linkSlot + 1;
    if (self !== undefined) this.places.set(self, frameOperand(this.closureSlot));
  }

  /** Returns the address of the code, and the variables that a closure of it must hold. */
  generate(): { entry: number; captured: Variable[] } {
    const { parameters, variadic, name, body } = this.lambda;
    this.emit(variadic ? ~(parameters.length - 1) : parameters.length, 0, this.machine.store.symbol(name));
    this.bindSlots(parameters, 0);
    this.compile(body, 'return');
    this.words[1] = this.frameSize;
    const entry = this.machine.install((address) =>
      this.words.map((word) => (word instanceof Label ? address + word.offset : word)),
    );
    return { entry, captured: this.captured };
  }

  private emit(...words: (number | Label)[]): void {
    this.frameSize = Math.max(this.frameSize, this.top + 1);
    this.words.push(...words);
  }

  private place(label: Label): void {
    label.offset = this.words.length;
  }

  private jump(label: Label): void {
    this.emit(Op.Jump, label, 0, 0);
  }

  /** Takes the slot at `top`, which the last instruction has filled. */
  private claim(): number {
    return frameOperand(this.top++);
  }

  private compile(tree: Tree, to: Destination): void {
    const { top } = this;
    this.dispatch(tree, to);
    this.top = top;
  }

  private dispatch(tree: Tree, to: Destination): void {
    switch (tree.kind) {
      case 'constant':
        if (typeof to === 'object') this.jump(tree.datum === false ? to.no : to.yes);
        else if (to !== 'drop') this.deliver(this.operand(tree), to);
        break;
      case 'local':
      case 'global':
      case 'lambda':
        this.deliver(this.operand(tree), to);
        break;
      case 'setLocal': {
        const value = this.operand(tree.value);
        this.emit(Op.SetBox, 0, this.placeOf(tree.variable), value);
        this.compile(NOTHING, to);
        break;
      }
      case 'setGlobal': {
        const value = this.operand(tree.value);
        if (!tree.defines && !tree.global.defined) this.operand({ kind: 'global', global: tree.global });
        this.emit(Op.SetGlobal, this.statics.slotOf(tree.global), value, 0);
        this.compile(NOTHING, to);
        break;
      }
      case 'sequence':
        for (const [i, step] of tree.steps.entries())
          this.compile(step, i === tree.steps.length - 1 ? to : 'drop');
        break;
      case 'if':
        this.branch((labels) => this.compile(tree.test, labels), tree.yes, tree.no, to);
        break;
      case 'or':
        this.either(tree.first, tree.second, to);
        break;
      case 'let':
        for (const { variable, value } of tree.bindings) this.bind(variable, value);
        this.compile(tree.body, to);
        break;
      case 'fix':
        this.closures(tree.bindings);
        this.compile(tree.body, to);
        break;
      case 'loop': {
        const loop = { label: new Label(), slot: this.top };
        for (const operand of tree.operands) this.temporary(operand);
        this.loops.set(tree.variable, loop);
        this.place(loop.label);
        this.bindSlots(tree.lambda.parameters, loop.slot);
        this.compile(tree.lambda.body, to);
        break;
      }
      case 'call':
        this.call(tree, to);
    }
  }

  private deliver(operand: number, to: Destination): void {
    if (to === 'return') this.emit(Op.Return, this.linkSlot, operand, 0);
    else if (typeof to === 'object') this.emit(Op.IfEq, to.no, operand, this.statics.literal(FALSE), to.yes);
    else if (to !== 'drop' && operand !== frameOperand(to)) this.emit(Op.Move, to, operand, 0);
  }

  /** An operand for the value. It takes at most one new slot, and none for a literal or a plain variable. */
  private operand(tree: Tree): number {
    const { statics, machine } = this;
    switch (tree.kind) {
      case 'constant':
        return statics.literal(tree.datum === undefined ? UNSPECIFIED : materialize(machine, tree.datum));
      case 'lambda':
        return this.closure(tree, undefined, (variable) => this.placeOf(variable));
      case 'local': {
        const { top } = this;
        const place = this.placeOf(tree.variable);
        if (!tree.variable.assigned) return place;
        this.top = top;
        this.emit(Op.Unbox, top, place, statics.symbol(tree.variable.name));
        return this.claim();
      }
      case 'global': {
        const slot = statics.slotOf(tree.global);
        if (!tree.global.origin.assigned && machine.store.at(slot) !== NULL) return staticOperand(slot);
        this.emit(Op.Global, this.top, staticOperand(slot), statics.symbol(tree.global.name));
        return this.claim();
      }
      default:
        return this.temporary(tree);
    }
  }

  private temporary(tree: Tree): number {
    this.compile(tree, this.top);
    return this.claim();
  }

  private placeOf(variable: Variable): number {
    const place = this.places.get(variable);
    if (place !== undefined) return place;
    if (!this.captured.includes(variable)) this.captured.push(variable);
    this.emit(
      Op.Captured,
      this.top,
      frameOperand(this.closureSlot),
      this.statics.integer(this.captured.indexOf(variable) + 1),
    );
    return this.claim();
  }

  private bind(variable: Variable, value: Tree | undefined): void {
    if (value !== undefined && !variable.assigned) {
      // At the REPL, a global may be assigned by a form that is yet to come.
      this.places.set(variable, value.kind === 'global' ? this.temporary(value) : this.operand(value));
      return;
    }
    const { top } = this;
    this.emit(
      Op.Box,
      top,
      value === undefined ? this.statics.literal(NULL) : this.operand(value),
      this.statics.integer(top),
    );
    this.top = top;
    this.places.set(variable, this.claim());
  }

  private bindSlots(variables: Variable[], first: number): void {
    for (const [i, variable] of variables.entries()) {
      this.places.set(variable, frameOperand(first + i));
      if (variable.assigned)
        this.emit(Op.Box, first + i, frameOperand(first + i), this.statics.integer(this.top));
    }
  }

  private closure(
    lambda: Lambda,
    self: Variable | undefined,
    capture: (variable: Variable, index: number) => number,
  ): number {
    const { statics, top } = this;
    const { entry, captured } = new Generator(this.machine, statics, lambda, self).generate();
    if (captured.length === 0) return statics.literal(statics.closure(entry));
    const operands = captured.map((variable, i) => capture(variable, i + 1));
    this.emit(Op.Closure, this.top, statics.integer(entry), statics.integer(operands.length), ...operands);
    this.deliver(frameOperand(this.top), top);
    this.top = top;
    return this.claim();
  }

  private closures(bindings: Fix['bindings']): void {
    const unmade = new Set(bindings.map(({ variable }) => variable));
    const patches: [holder: Variable, index: number, held: Variable][] = [];
    for (const { variable, lambda } of bindings) {
      const place = this.closure(lambda, variable, (held, index) => {
        if (!unmade.has(held)) return this.placeOf(held);
        patches.push([variable, index, held]);
        return this.statics.literal(FALSE);
      });
      this.places.set(variable, place);
      unmade.delete(variable);
    }
    for (const [holder, index, held] of patches)
      this.emit(Op.SetCaptured, index, this.placeOf(holder), this.placeOf(held));
  }

  private branch(
    test: (labels: { yes: Label; no: Label }) => void,
    yes: Tree,
    no: Tree,
    to: Destination,
  ): void {
    const end = new Label();
    const shortcut = (arm: Tree): Label | undefined => {
      if (arm.kind !== 'constant') return undefined;
      return typeof to === 'object'
        ? arm.datum === false
          ? to.no
          : to.yes
        : to === 'drop'
          ? end
          : undefined;
    };
    const labels = { yes: shortcut(yes) ?? new Label(), no: shortcut(no) ?? new Label() };
    const { top } = this;
    test(labels);
    this.top = top;
    if (!shortcut(yes)) {
      this.place(labels.yes);
      this.compile(yes, to);
      if (!shortcut(no) && (to === 'drop' || typeof to === 'number')) this.jump(end);
    }
    if (!shortcut(no)) {
      this.place(labels.no);
      this.compile(no, to);
    }
    this.place(end);
  }

  private either(first: Tree, second: Tree, to: Destination): void {
    if (typeof to === 'object' || to === 'drop') {
      this.branch((labels) => this.compile(first, labels), constant(true), second, to);
      return;
    }
    const { top } = this;
    const [yes, no, end] = [new Label(), new Label(), new Label()];
    const value = this.operand(first);
    this.deliver(value, { yes, no });
    this.place(yes);
    this.deliver(value, to);
    if (to !== 'return') this.jump(end);
    this.top = top;
    this.place(no);
    this.compile(second, to);
    this.place(end);
  }

  private call(tree: Call, to: Destination): void {
    const { operator, operands } = tree;
    const { statics, top } = this;
    const count = statics.integer(operands.length);
    const loop = operator.kind === 'local' ? this.loops.get(operator.variable) : undefined;
    const path = accessPath(tree);
    const open = openCode(tree);
    if (loop !== undefined)
      this.emit(Op.Loop, loop.slot, 0, count, ...this.replacements(operands, loop.slot), loop.label);
    else if (path !== undefined) {
      let pair = this.operand(operands[0]);
      for (const op of path) {
        this.emit(op, top, pair, 0);
        pair = frameOperand(top);
      }
      this.deliver(pair, to);
    } else if (open?.kind === 'instruction') this.instruction(open, to);
    else if (open !== undefined) this.compile(open, to);
    else {
      const values =
        to === 'return' ? this.replacements(operands, 0) : operands.map((each) => this.operand(each));
      // A call finds out by itself that a global is unbound.
      const procedure =
        operator.kind === 'global' ? staticOperand(statics.slotOf(operator.global)) : this.operand(operator);
      this.frameSize = Math.max(this.frameSize, top + operands.length + 2);
      if (to === 'return') this.emit(Op.TailCall, this.linkSlot, procedure, count, ...values);
      else {
        this.emit(Op.Call, top, procedure, count, ...values, this.linkSlot, top);
        this.deliver(frameOperand(top), to);
      }
    }
  }

  /** Operands that can be copied, in order, to the slots from `first` on, with none overwritten before its turn. */
  private replacements(trees: Tree[], first: number): number[] {
    return trees.map((tree, i) => {
      if (this.top === first + i) return this.temporary(tree);
      const operand = this.operand(tree);
      const isOverwritten = (operand & 1) === 1 && operand >> 1 >= first && operand >> 1 < first + i;
      if (!isOverwritten) return operand;
      this.deliver(operand, this.top);
      return this.claim();
    });
  }

  private instruction({ op, role, operands, swapped }: Instruction, to: Destination): void {
    const { statics, top } = this;
    const evaluate = (): number[] => {
      const values = operands.slice(0, op === Op.RecordRef ? 2 : 3).map((each) => this.operand(each));
      return swapped ? values.reverse() : values;
    };
    if (role === 'test') {
      const test = ({ yes, no }: { yes: Label; no: Label }): void => {
        const [x, y = 0] = evaluate();
        this.emit(op, yes, x, y, no);
      };
      this.branch(test, constant(true), constant(false), to);
      return;
    }
    const [x = statics.integer(this.linkSlot), y = 0, z = this.linkSlot] = evaluate();
    if (role === 'effect') {
      this.emit(op, z, x, y);
      this.compile(NOTHING, to);
      return;
    }
    // Whatever lies above the destination is dead by now, so the result can go straight there.
    const slot = typeof to === 'number' ? to : top;
    this.emit(op, slot, x, y);
    if (op === Op.RecordRef) {
      const [index, who] = operands.slice(2).map((each) => (each as { datum: bigint | string }).datum);
      this.emit(Number(index), this.machine.store.symbol(nameOf(who as string)));
    }
    this.deliver(frameOperand(slot), to);
  }
}
