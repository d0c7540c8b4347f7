import type { Control, Settings } from '../settings/control';
import type { Name, Place, Scene, Store } from './scene';
import type { SmallHeap } from './small-heap';

/** The class of an object or a link in the style sheet. */
export type ObjectLook = 'white' | 'grey' | 'black' | 'plain' | 'queued' | 'phantomized' | 'freed' | 'lost';
export type LinkLook = 'strong' | 'weak' | 'phantom';

/** A real collector on a small heap, taken one move at a time. Each move returns what was seen to happen. */
export interface Session {
  readonly graph: SmallHeap;
  /** Whether the collector has a step to take. */
  readonly hasWork: boolean;
  step(): string;
  store(store: Store): string;
  /** For an object that has not been freed. */
  describe(name: Name): { look: ObjectLook; caption: string };
  linkLook(place: Place): LinkLook;
}

/** What a small-graph view teaches. */
export interface Lesson {
  controls: Control[];
  objectLegend: Partial<Record<ObjectLook, string>>;
  linkLegend: Partial<Record<LinkLook, string>>;
  scene(settings: Settings): Scene;
  begin(scene: Scene, settings: Settings): Session;
}
