/** An object's name, such as `A`. */
export type Name = string;
/** Where a reference is held: a root such as `root 1`, or a field such as `A.left`. */
export type Place = string;

export interface Store {
  place: Place;
  target: Name | null;
}

/** One step of the collector, or one store by the program. */
export type Move = 'step' | Store;

/** A small graph, and a story to play on it. */
export interface Scene {
  title: string;
  note: string;
  /** The column and row of each root and object. */
  roots: Record<Place, [number, number]>;
  objects: Record<Name, [number, number]>;
  /** Stored in this order. */
  links: Record<Place, Name>;
  /** When it ends, the collector steps until it has no more to do. */
  script: Move[];
}

export const FIELDS = ['left', 'right'] as const;
export type FieldName = (typeof FIELDS)[number];

export const store = (place: Place, target: Name | null): Store => ({ place, target });
export const placesIn = (name: Name): Place[] => FIELDS.map((field) => `${name}.${field}`);
export const holderOf = (place: Place): string => place.split('.')[0];
export const fieldOf = (place: Place): FieldName | undefined => place.split('.')[1] as FieldName | undefined;
