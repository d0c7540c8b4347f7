import { dijkstra, type MarkingBarrier, steele, yuasa } from '@tricolor/barriers';
import { type Colour, colourOf, incrementalMarkSweep } from '@tricolor/concurrent';
import { menuOf } from '../settings/control';
import type { Lesson, LinkLook, Session } from './lesson';
import { MARKING_SCENES } from './marking-scenes';
import { paragraph, sentence } from './prose';
import type { Name, Scene, Store } from './scene';
import { SmallHeap } from './small-heap';

const BARRIERS: Record<string, { title: string; barrier: MarkingBarrier }> = {
  dijkstra: { title: 'Dijkstra: shade the new target', barrier: dijkstra() },
  steele: { title: 'Steele: make the source grey again', barrier: steele() },
  yuasa: { title: 'Yuasa: shade the old target', barrier: yuasa() },
  none: { title: 'None (unsafe)', barrier: { name: 'none', mutator: 'black', onStore(): void {} } },
};
const SCENE = menuOf('marking', 'Scene', MARKING_SCENES);
const BARRIER = menuOf('barrier', 'Write barrier', BARRIERS);

/** Cycles of `incrementalMarkSweep`. With all of the heap as headroom, a step of no time scans one object. */
class MarkingSession implements Session {
  readonly graph: SmallHeap;
  private phase: 'idle' | 'marking' | 'sweeping' = 'idle';
  /** A cycle has ended, and the program has stored nothing since. */
  private isSettled = false;

  constructor(scene: Scene, barrier: MarkingBarrier) {
    this.graph = new SmallHeap(incrementalMarkSweep({ barrier, headroom: 1 }), scene);
  }

  get hasWork(): boolean {
    return !this.isSettled || this.floating().length > 0;
  }

  step(): string {
    const { heap } = this.graph;
    if (this.phase === 'sweeping') return this.sweep();
    const isFirst = this.phase === 'idle';
    const { collections } = heap.stats();
    const turned = this.watch(() => heap.step(0));
    this.isSettled = false;
    this.phase = heap.stats().collections > collections ? 'sweeping' : 'marking';
    return (
      paragraph(
        isFirst ? 'A cycle begins with the roots.' : '',
        sentence(turned('black'), 'is scanned and turns black', 'are scanned and turn black'),
        sentence(turned('grey'), 'turns grey', 'turn grey'),
        this.phase === 'sweeping' ? 'Nothing is grey, so marking ends.' : '',
      ) || 'An object that was on the stack twice is scanned, and leads to nothing new.'
    );
  }

  store(store: Store): string {
    const turned = this.watch(() => this.graph.store(store));
    this.isSettled = false;
    const shaded = sentence(turned('grey'), 'turns grey, by the barrier', 'turn grey, by the barrier');
    return shaded || (this.phase === 'marking' ? 'No colour changes.' : 'No marking is under way.');
  }

  describe(name: Name): { look: Colour; caption: string } {
    const colour = colourOf(this.graph.heap, this.graph.refOf(name));
    return { look: colour, caption: colour };
  }

  linkLook(): LinkLook {
    return 'strong';
  }

  private sweep(): string {
    while (this.graph.heap.step(0));
    this.phase = 'idle';
    this.isSettled = true;
    return paragraph(
      'The sweep makes the survivors white again.',
      sentence(this.graph.takeFreed(), 'is freed', 'are freed') || 'Nothing is freed.',
      sentence(this.floating(), 'floats until the next cycle', 'float until the next cycle'),
    );
  }

  private floating(): Name[] {
    const reachable = this.graph.reachable();
    return [...this.graph.objects.keys()].filter((name) => !reachable.includes(name));
  }

  /** Does some work, and tells which objects it turned to a colour. */
  private watch(work: () => void): (colour: Colour) => Name[] {
    const names = [...this.graph.objects.keys()];
    const before = names.map((name) => this.describe(name).look);
    work();
    return (colour): Name[] =>
      names.filter((name, i) => before[i] !== colour && this.describe(name).look === colour);
  }
}

export const marking: Lesson = {
  controls: [SCENE, BARRIER],
  objectLegend: {
    white: 'white: not reached',
    grey: 'grey: reached, not yet scanned',
    black: 'black: scanned',
    freed: 'freed',
    lost: 'lost: freed while reachable',
  },
  linkLegend: {},
  scene: (settings): Scene => MARKING_SCENES[settings[SCENE.key]],
  begin: (scene, settings): Session => new MarkingSession(scene, BARRIERS[settings[BARRIER.key]].barrier),
};
