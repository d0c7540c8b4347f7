import { createHeap, NULL } from '@tricolor/heap';
import { inspectCounts, strongWeak } from '@tricolor/strong-weak';

/**
 * Named objects with one root each, beside a model of their graph, under a collector that moves only when told.
 * `a.0=b` stores a link, `+a` adds a root and `-a` drops one.
 */
export class Scene {
  readonly heap = createHeap({ collector: strongWeak({ sliceSteps: 0 }), size: 2 ** 16 });
  readonly refs = {};
  readonly roots = {};
  readonly links = {};
  private readonly Node = this.heap.defineStruct('Node', { first: 'ref', second: 'ref' });

  /** With `held`, another object has had a link to each, so no link is strong for its source's sake. */
  constructor(
    readonly names: string,
    held = false,
  ) {
    const { heap, Node } = this;
    for (const name of names) {
      this.refs[name] = heap.alloc(Node);
      this.roots[name] = [heap.root(this.refs[name])];
      this.links[name] = [];
      if (held) heap.setRef(heap.alloc(Node), Node.fields.first, this.refs[name]);
    }
    heap.collect();
  }

  /** Runs one operation, with no collection. */
  act(operation: string) {
    const { heap, refs, roots } = this;
    const [, sign, name, slot, target] = /^([+-]?)(\w)(?:\.(\d)=(\w+))?$/.exec(operation);
    if (sign === '+') roots[name].push(heap.root(refs[name]));
    else if (sign === '-') roots[name].pop().release();
    else {
      heap.setRef(refs[name], this.field(Number(slot)), refs[target] ?? NULL);
      this.links[name][slot] = target in refs ? target : undefined;
    }
    this.check();
    return this;
  }

  /** Runs operations, and the collector to rest after each. */
  play(script: string) {
    for (const operation of script.split('; ')) this.act(operation).drain();
    return this;
  }

  step() {
    const more = this.heap.step(0);
    this.check();
    return more;
  }

  drain() {
    while (this.step());
    const left = [...this.names].filter((name) => this.view(name) !== undefined).join('');
    if (left !== this.reachable().join('')) throw new Error(`At rest, "${left}" is left.`);
    return this;
  }

  stepUntil(isThere: (scene: Scene) => boolean) {
    while (!isThere(this)) if (!this.step()) throw new Error('The collector came to rest first.');
    return this;
  }

  get phase() {
    return inspectCounts(this.heap).phase;
  }

  view(name: string) {
    return inspectCounts(this.heap).objects.find(({ ref }) => ref === this.refs[name]);
  }

  /** Strong links are `=>`, weak ones `->` and phantom ones `..`. A phantomized object is in capitals. */
  picture() {
    const arrows = { strong: '=>', weak: '->', phantom: '..' };
    const nameOf = (ref) => [...this.names].find((name) => this.refs[name] === ref);
    return inspectCounts(this.heap)
      .objects.flatMap(({ ref, phantomized, links }) => {
        const name = phantomized ? nameOf(ref).toUpperCase() : nameOf(ref);
        return links.length === 0
          ? name
          : links.map(({ kind, target }) => name + arrows[kind] + nameOf(target));
      })
      .join(' ');
  }

  /** Steps to rest, and returns each new picture with the phase that made it. */
  film() {
    const frames = [];
    for (let last = this.picture(); this.phase !== 'rest'; last = this.picture()) {
      const { phase } = this;
      this.step();
      if (this.picture() !== last) frames.push(`${phase}: ${this.picture()}`.trim());
    }
    return frames;
  }

  reachable() {
    const live = new Set([...this.names].filter((name) => this.roots[name].length > 0));
    for (const name of live)
      for (const target of this.links[name]) if (target !== undefined) live.add(target);
    return [...this.names].filter((name) => live.has(name));
  }

  private field(slot: number) {
    return slot === 0 ? this.Node.fields.first : this.Node.fields.second;
  }

  private check() {
    this.heap.verify();
    for (const name of this.reachable()) {
      for (const slot of [0, 1]) {
        if (
          this.heap.getRef(this.refs[name], this.field(slot)) !== (this.refs[this.links[name][slot]] ?? NULL)
        )
          throw new Error(`Link ${slot} of the live ${name} was lost.`);
      }
    }
  }
}
