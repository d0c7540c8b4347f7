/*
 * The heap reads like text, with one tile for each page. A band runs along the top of each block.
 *
 *   | nursery     | | mark-sweep                |
 *   | ### ## #### | | ## ##   ## |    ##  ##    |
 *   | ## ### #    | |    ## ##   | ## ##     ## |
 */
import { PAGE_SHIFT, PAGE_WORDS } from '@tricolor/heap/collector';
import { type Surface, surfaceOf } from './canvas';
import type { Census } from './census';
import { FAINT_INK, FATE_COLOURS, INK, RULE, type SpaceColours } from './palette';

/** A tile is about this much wider than high. */
const TILE_ASPECT = 1.6;
const FONT_SIZE = 10;
const LINE_HEIGHT = 3.5;

class Tiles {
  readonly columns: number;
  readonly width: number;
  readonly height: number;
  readonly gap: number;
  readonly band: number;
  readonly isLabelled: boolean;
  readonly lines: number;

  constructor({ width, height, scale }: Surface, pages: number) {
    this.columns = Math.max(1, Math.round(Math.sqrt((pages * width) / height / TILE_ASPECT)));
    this.width = width / this.columns;
    this.height = Math.floor(height / Math.ceil(pages / this.columns));
    this.isLabelled = this.height >= 32 * scale;
    this.gap = Math.round((this.isLabelled ? 3 : 1) * scale);
    this.band = Math.round(this.isLabelled ? (FONT_SIZE + 2) * scale : this.height / 4);
    this.lines = 2 ** Math.max(1, Math.floor(Math.log2(this.bodyHeight / (LINE_HEIGHT * scale))));
  }

  get bodyHeight(): number {
    return this.height - this.gap - this.band;
  }

  left(page: number): number {
    return Math.round((page % this.columns) * this.width);
  }

  right(page: number): number {
    return Math.round(((page % this.columns) + 1) * this.width) - this.gap;
  }

  top(page: number): number {
    return Math.floor(page / this.columns) * this.height;
  }
}

export function paintHeapMap(canvas: HTMLCanvasElement, census: Census, colours: SpaceColours): void {
  const surface = surfaceOf(canvas, FONT_SIZE);
  const { pen } = surface;
  const tiles = new Tiles(surface, census.endPage);
  pen.strokeStyle = RULE;
  for (let page = census.firstPage; page < census.endPage; page++) {
    const left = tiles.left(page);
    pen.strokeRect(
      left + 0.5,
      tiles.top(page) + 0.5,
      tiles.right(page) - left - 1,
      tiles.height - tiles.gap - 1,
    );
  }
  paintBlock(surface, tiles, 0, census.firstPage, {
    label: 'side tables',
    band: FAINT_INK,
    ink: '#fff',
    isSolid: true,
  });
  for (const { firstPage, endPage, space } of census.blocks)
    paintBlock(surface, tiles, firstPage, endPage, { label: space, band: colours.of(space), ink: INK });
  for (const { address, sizeWords, fate } of census.objects) {
    pen.fillStyle = FATE_COLOURS[fate];
    paintWords(surface, tiles, address, address + sizeWords);
  }
}

function paintBlock(
  { pen, scale }: Surface,
  tiles: Tiles,
  firstPage: number,
  endPage: number,
  look: { label: string; band: string; ink: string; isSolid?: boolean },
): void {
  for (let page = firstPage; page < endPage; ) {
    const next = Math.min(endPage, (Math.floor(page / tiles.columns) + 1) * tiles.columns);
    const [left, top] = [tiles.left(page), tiles.top(page)];
    const width = tiles.right(next - 1) - left;
    pen.fillStyle = look.band;
    pen.fillRect(left, top, width, look.isSolid ? tiles.height - tiles.gap : tiles.band);
    pen.fillStyle = look.ink;
    if (tiles.isLabelled)
      pen.fillText(look.label, left + 2 * scale, top + tiles.band / 2 + 1, width - 4 * scale);
    page = next;
  }
}

/** An object may run over several lines and pages. Where there is room, a gap shows its end. */
function paintWords({ pen, scale }: Surface, tiles: Tiles, start: number, end: number): void {
  const lineWords = PAGE_WORDS / tiles.lines;
  const lineHeight = tiles.bodyHeight / tiles.lines;
  for (let from = start; from < end; ) {
    const page = from >> PAGE_SHIFT;
    const line = Math.floor((from % PAGE_WORDS) / lineWords);
    const lineStart = from - (from % lineWords);
    const to = Math.min(end, lineStart + lineWords);
    const wordWidth = (tiles.right(page) - tiles.left(page)) / lineWords;
    const x = (word: number): number => tiles.left(page) + Math.round((word - lineStart) * wordWidth);
    const y = (index: number): number => tiles.top(page) + tiles.band + Math.round(index * lineHeight);
    const [width, height] = [x(to) - x(from), y(line + 1) - y(line)];
    const seam = tiles.isLabelled ? Math.floor(scale) : 0;
    pen.fillRect(x(from), y(line) + seam, width - (to === end && width > 2 * seam ? seam : 0), height - seam);
    from = to;
  }
}
