import { showBytes } from '../ui/units';
import { type Surface, surfaceOf } from './canvas';
import type { History, PauseKind } from './history';
import { FAINT_INK, OCCUPANCY, PAUSE_COLOURS, RULE } from './palette';

/** What the two timelines share, so that they can be compared by eye. */
export interface Axes {
  nowBytes: number;
  heapBytes: number;
  longestMs: number;
}

/** Each kind of pause has its own shape as well as its own colour. */
export const PAUSE_HEADS: Record<PauseKind, string> = { full: '■', partial: '▲', slice: '' };

const FONT_SIZE = 11;
const MARGIN = 54;

/** Draws the bytes in use, and below them the pauses, against the bytes allocated. */
export function paintTimeline(canvas: HTMLCanvasElement, history: History, axes: Axes): void {
  const surface = surfaceOf(canvas, FONT_SIZE);
  const { pen, width, height, scale } = surface;
  const startBytes = Math.max(0, axes.nowBytes - history.spanBytes);
  const [left, right] = [MARGIN * scale, width - 6 * scale];
  const x = (bytes: number): number => left + ((bytes - startBytes) / history.spanBytes) * (right - left);
  const inSight = ({ atBytes }: { atBytes: number }): boolean => atBytes >= startBytes;
  const used = { top: 7 * scale, bottom: 0.33 * height };
  const pauses = { top: used.bottom + 12 * scale, bottom: height - 18 * scale };
  const topMs = roundUp(axes.longestMs);

  paintStrip(surface, used, showBytes(axes.heapBytes), 'in use');
  const samples = history.samples.filter(inSight);
  pen.beginPath();
  pen.moveTo(x(samples[0]?.atBytes ?? startBytes), used.bottom);
  for (const { atBytes, usedBytes } of samples)
    pen.lineTo(x(atBytes), used.bottom - (usedBytes / axes.heapBytes) * (used.bottom - used.top));
  pen.lineTo(x(samples.at(-1)?.atBytes ?? startBytes), used.bottom);
  pen.fillStyle = OCCUPANCY;
  pen.fill();

  paintStrip(surface, pauses, `${topMs} ms`, 'pauses');
  pen.textAlign = 'center';
  for (const { atBytes, durationMs, kind } of history.pauses.filter(inSight)) {
    // The browser's clock is coarse, and reads 0 for the shortest pauses.
    const length = Math.max(3 * scale, (durationMs / topMs) * (pauses.bottom - pauses.top));
    pen.fillStyle = PAUSE_COLOURS[kind];
    pen.fillRect(Math.round(x(atBytes) - scale), pauses.bottom - length, 2 * scale, length);
    pen.fillText(PAUSE_HEADS[kind], Math.round(x(atBytes)), pauses.bottom - length);
  }

  const baseline = height - 7 * scale;
  pen.fillStyle = FAINT_INK;
  pen.fillText('bytes allocated', (left + right) / 2, baseline);
  pen.textAlign = 'left';
  pen.fillText(showBytes(startBytes), left, baseline);
  pen.textAlign = 'right';
  pen.fillText(showBytes(startBytes + history.spanBytes), right, baseline);
}

function paintStrip(
  { pen, width, scale }: Surface,
  { top, bottom }: { top: number; bottom: number },
  limit: string,
  name: string,
): void {
  pen.fillStyle = RULE;
  for (const y of [top, bottom]) pen.fillRect(MARGIN * scale, Math.round(y), width, 1);
  pen.fillStyle = FAINT_INK;
  pen.textAlign = 'right';
  pen.fillText(limit, (MARGIN - 6) * scale, top);
  pen.fillText(name, (MARGIN - 6) * scale, (top + bottom) / 2 + 3 * scale);
}

/** The next of 0.1, 0.2, 0.5, 1, 2, 5 and so on, so that the scale seldom jumps. */
function roundUp(ms: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(ms, 0.1)));
  return ([1, 2, 5].find((step) => step * power >= ms) ?? 10) * power;
}
