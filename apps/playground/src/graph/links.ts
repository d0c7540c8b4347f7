import { inspectCounts, type ObjectView, strongWeak } from '@tricolor/strong-weak';
import { menuOf } from '../settings/control';
import type { Lesson, LinkLook, ObjectLook, Session } from './lesson';
import { LINKS_SCENES } from './links-scenes';
import { paragraph, sentence } from './prose';
import { type Name, type Place, placesIn, type Scene, type Store } from './scene';
import { SmallHeap } from './small-heap';

const SCENE = menuOf('links', 'Scene', LINKS_SCENES);
const PHASES = { phantomize: 'Phantomizing', recover: 'Recovering', clean: 'Cleaning up' };
const LINK_LEGEND: Record<LinkLook, string> = {
  strong: 'strong (S): these form no cycle, at rest',
  weak: 'weak (W): may close a cycle',
  phantom: 'phantom (P): its source is in doubt',
};

/** All that the picture shows. */
interface State {
  objects: Map<Name, ObjectView>;
  links: Map<Place, LinkLook>;
  /** What the next step is, or `null` at rest. */
  task: string | null;
}

/** `strongWeak`, with no slices of its own, so that it works only when it is stepped. */
class LinksSession implements Session {
  readonly graph: SmallHeap;
  private state: State;

  constructor(scene: Scene) {
    this.graph = new SmallHeap(strongWeak({ sliceSteps: 0 }), scene);
    this.state = this.read();
  }

  get hasWork(): boolean {
    return this.state.task !== null;
  }

  /** Goes on past the steps that show nothing, such as the scan of an empty field. */
  step(): string {
    let [task, changes] = [this.state.task, ''];
    while (changes === '' && this.hasWork) {
      task = this.state.task;
      changes = this.watch(() => this.graph.heap.step(0));
    }
    return paragraph(`${task}.`, changes, this.hasWork ? '' : 'The collector is at rest.');
  }

  store(store: Store): string {
    return this.watch(() => {
      this.graph.store(store);
      // The new link is news even if the old one was of the same kind.
      this.state.links.delete(store.place);
    });
  }

  describe(name: Name): { look: ObjectLook; caption: string } {
    const view = this.state.objects.get(name) as ObjectView;
    return {
      look: view.phantomized ? 'phantomized' : view.queued ? 'queued' : 'plain',
      caption: countsOf(view),
    };
  }

  /** A root counts as a strong link. */
  linkLook(place: Place): LinkLook {
    return this.state.links.get(place) ?? 'strong';
  }

  private read(): State {
    const { phase, next, objects } = inspectCounts(this.graph.heap);
    const state: State = { objects: new Map(), links: new Map(), task: null };
    for (const [name, obj] of this.graph.objects) {
      const view = objects.find(({ ref }) => ref === obj);
      if (view === undefined) continue;
      state.objects.set(name, view);
      for (const { index, kind } of view.links) state.links.set(placesIn(name)[index], kind);
      if (phase !== 'rest' && obj === next) state.task = `${PHASES[phase]} ${name}`;
    }
    if (phase !== 'rest') state.task ??= PHASES[phase];
    return state;
  }

  /** Does some work, and says what it changed. */
  private watch(work: () => void): string {
    const before = this.state;
    const targets = this.graph.links();
    work();
    const freed = this.graph.takeFreed();
    const after = this.read();
    this.state = after;
    const objects = (test: (old: ObjectView, now: ObjectView) => boolean): Name[] =>
      [...after.objects]
        .filter(([name, now]) => test(before.objects.get(name) as ObjectView, now))
        .map(([name]) => name);
    const links = (kind: LinkLook): Place[] =>
      [...after.links.keys()].filter(
        (place) => after.links.get(place) === kind && before.links.get(place) !== kind,
      );
    const cleared = [...targets.keys()].filter((place) => before.links.has(place) && !after.links.has(place));
    const changes = paragraph(
      sentence(
        objects((old, now) => old.which !== now.which),
        'swaps its weak and strong counts',
        'swap their weak and strong counts',
      ),
      sentence(
        objects((old, now) => !old.phantomized && now.phantomized),
        'is phantomized',
        'are phantomized',
      ),
      sentence(
        objects((old, now) => old.phantomized && !now.phantomized),
        'recovers',
        'recover',
      ),
      ...(Object.keys(LINK_LEGEND) as LinkLook[]).map((kind) =>
        sentence(links(kind), `is now ${kind}`, `are now ${kind}`),
      ),
      sentence(cleared, 'is cleared', 'are cleared'),
      sentence(
        objects((old, now) => !old.queued && now.queued),
        'is queued',
        'are queued',
      ),
      sentence(freed, 'is freed', 'are freed'),
    );
    const recounted = objects((old, now) => countsOf(old) !== countsOf(now));
    return changes || sentence(recounted, 'has new counts', 'have new counts');
  }
}

const countsOf = ({ strong, weak, phantom }: ObjectView): string => `S${strong} W${weak} P${phantom}`;

export const links: Lesson = {
  controls: [SCENE],
  objectLegend: {
    plain: 'an object, with its counts',
    queued: 'queued: the collector lends it one S and one P',
    phantomized: 'phantomized: perhaps garbage, and lent one P',
    freed: 'freed',
  },
  linkLegend: LINK_LEGEND,
  scene: (settings): Scene => LINKS_SCENES[settings[SCENE.key]],
  begin: (scene): Session => new LinksSession(scene),
};
