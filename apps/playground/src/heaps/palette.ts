import type { Fate } from './census';
import type { PauseKind } from './history';

/** The hues are Okabe and Ito's. They differ in lightness too, so they stay apart with any colour blindness. */
export const FATE_COLOURS: Record<Fate, string> = { live: '#005a96', moved: '#e69f00', dead: '#c9ccd1' };
export const PAUSE_COLOURS: Record<PauseKind, string> = {
  full: '#1b1f24',
  partial: '#d55e00',
  slice: '#56b4e9',
};
export const INK = '#1b1f24';
export const FAINT_INK = '#59626d';
export const RULE = '#d5d9de';
export const OCCUPANCY = '#b9d3e6';

/** Paul Tol's light scheme, which takes dark text. The map names each space as well. */
const SPACE_COLOURS = ['#99ddff', '#44bb99', '#ffaabb', '#bbcc33', '#77aadd', '#ee8866', '#eedd88'];

/** Gives each space of one heap a colour, which it keeps when others come and go. */
export class SpaceColours {
  readonly byName = new Map<string, string>();

  of(space: string): string {
    const colour = this.byName.get(space) ?? SPACE_COLOURS[this.byName.size % SPACE_COLOURS.length];
    this.byName.set(space, colour);
    return colour;
  }
}
