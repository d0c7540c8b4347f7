import { showBytes } from '../ui/units';
import { type Surface, surfaceOf } from './canvas';
import type { History, PauseKind } from './history';
import { FAINT_INK, OCCUPANCY, PAUSE_COLOURS, RULE } from './palette';

/** What the two timelines share, so that they can be compared by eye. */
export interface Axes {
  nowBytes: number;
  heapBytes: number;
}

/** Each kind of pause has its own shape as well as its own colour. */
export const PAUSE_HEADS: Record<PauseKind, string> = { full: '■', partial: '▲', slice: '' };

const FONT_SIZE = 11;
const MARGIN = 54;
/** On a linear scale, the pause in which a collector is compiled would flatten all the others. */
const SHORTEST_MS = 0.01;
const LONGEST_MS = 100;
const RULES_MS = [0.1, 1, 10];

/** Draws the bytes in use, and below them the pauses, against the bytes allocated. */
export function paintTimeline(canvas: HTMLCanvasElement, history: History, axes: Axes): void {
  const surface = surfaceOf(canvas, FONT_SIZE);
  const { pen, width, height, scale } = surface;
  const startBytes = Math.max(0, axes.nowBytes - history.spanBytes);
  const [left, right] = [MARGIN * scale, width - 6 * scale];
  const x = (bytes: number): number => left + ((bytes - startBytes) / history.spanBytes) * (right - left);
  const inSight = ({ atBytes }: { atBytes: number }): boolean => atBytes >= startBytes;
  const used = { top: 7 * scale, bottom: 0.3 * height };
  const pauses = { top: used.bottom + 6 * scale, bottom: height - 18 * scale };
  const y = (ms: number): number => {
    const share = Math.log(Math.min(ms, LONGEST_MS) / SHORTEST_MS) / Math.log(LONGEST_MS / SHORTEST_MS);
    return pauses.bottom - share * (pauses.bottom - pauses.top);
  };

  paintRule(surface, used.top, showBytes(axes.heapBytes));
  paintRule(surface, used.bottom, '');
  pen.fillText('in use', (MARGIN - 6) * scale, 0.5 * (used.top + used.bottom) + 3 * scale);
  const samples = history.samples.filter(inSight);
  pen.beginPath();
  pen.moveTo(x(samples[0]?.atBytes ?? startBytes), used.bottom);
  for (const { atBytes, usedBytes } of samples)
    pen.lineTo(x(atBytes), used.bottom - (usedBytes / axes.heapBytes) * (used.bottom - used.top));
  pen.lineTo(x(samples.at(-1)?.atBytes ?? startBytes), used.bottom);
  pen.fillStyle = OCCUPANCY;
  pen.fill();

  for (const ms of RULES_MS) paintRule(surface, y(ms), `${ms} ms`);
  paintRule(surface, pauses.bottom, 'pauses');
  pen.textAlign = 'center';
  for (const { atBytes, durationMs, kind } of history.pauses.filter(inSight)) {
    // The browser's clock is coarse, and reads 0 for the shortest pauses.
    const length = Math.max(3 * scale, pauses.bottom - y(Math.max(durationMs, SHORTEST_MS)));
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

function paintRule({ pen, width, scale }: Surface, y: number, label: string): void {
  pen.fillStyle = RULE;
  pen.fillRect(MARGIN * scale, Math.round(y), width, 1);
  pen.fillStyle = FAINT_INK;
  pen.textAlign = 'right';
  pen.fillText(label, (MARGIN - 6) * scale, y);
}
