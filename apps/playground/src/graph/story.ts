import type { Session } from './lesson';
import { paragraph, sentence } from './prose';
import type { Move, Name, Place, Scene, Store } from './scene';

/** What the user asked for: the scene's next move, a step of the collector alone, or a store. */
type Request = 'next' | Move;

/** Plays a scene on a session. A collector cannot run backwards, so going back plays it again on a new heap. */
export class Story {
  session: Session;
  /** One entry for each move so far. */
  log: { actor: 'Collector' | 'Program'; text: string }[] = [];
  private requests: Request[] = [];
  private scripted = 0;

  constructor(
    readonly scene: Scene,
    private readonly begin: () => Session,
  ) {
    this.session = begin();
  }

  /** Objects that were freed while the program could reach them. With any, the heap is broken and the story ends. */
  get lost(): Name[] {
    const { graph } = this.session;
    return graph.reachable().filter((name) => !graph.objects.has(name));
  }

  get canStep(): boolean {
    return this.lost.length === 0 && this.session.hasWork;
  }

  get hasNext(): boolean {
    return this.canStep || (this.lost.length === 0 && this.scripted < this.scene.script.length);
  }

  /** What a store can use, since a program has no way to an unreachable object. */
  get inReach(): { places: Place[]; targets: Name[] } {
    const { graph } = this.session;
    const targets = graph.reachable().filter((name) => graph.objects.has(name));
    return { places: graph.placesOf(targets), targets };
  }

  play(request: Request): void {
    this.requests.push(request);
    const move = request === 'next' ? (this.scene.script[this.scripted++] ?? 'step') : request;
    if (move === 'step') this.log.push({ actor: 'Collector', text: this.step() });
    else this.log.push({ actor: 'Program', text: this.store(move) });
  }

  /** Keeps only the first `count` moves. */
  rewindTo(count: number): void {
    const kept = this.requests.slice(0, count);
    this.dispose();
    this.session = this.begin();
    this.log = [];
    this.requests = [];
    this.scripted = 0;
    for (const request of kept) this.play(request);
  }

  dispose(): void {
    this.session.graph.heap.dispose();
  }

  private step(): string {
    if (!this.session.hasWork) return 'There is nothing to do.';
    const text = this.session.step();
    const dangling = 'still reachable, so the program now holds a dangling reference';
    return paragraph(text, sentence(this.lost, `was ${dangling}`, `were ${dangling}`));
  }

  private store(store: Store): string {
    const { places, targets } = this.inReach;
    const code = `${store.place} = ${store.target ?? 'null'}`;
    if (!places.includes(store.place) || (store.target !== null && !targets.includes(store.target)))
      return `${code} is skipped: the program can no longer reach it.`;
    return paragraph(`${code}.`, this.session.store(store));
  }
}
