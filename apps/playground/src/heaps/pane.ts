import { PAGE_BYTES } from '@tricolor/heap/collector';
import { html, nothing, type TemplateResult } from 'lit-html';
import { createRef, ref } from 'lit-html/directives/ref.js';
import type { Control } from '../settings/control';
import { optionsOn } from '../settings/schema';
import { showBytes, showMs } from '../ui/units';
import type { Shell } from '../ui/view';
import { paintHeapMap } from './heap-map';
import { swatch } from './legend';
import { FAINT_INK, SpaceColours } from './palette';
import type { Run } from './run';
import { type Axes, paintTimeline } from './timeline';

/** One side of the comparison. */
export interface Pane {
  render(): TemplateResult;
  paint(axes: Axes): void;
}

/** The controls stay the same elements whatever is below them, and so keep the focus. */
function frame(shell: Shell, side: Control, body: TemplateResult): TemplateResult {
  return html`<section class="pane" id=${side.key} aria-label=${side.label}>
    <div class="fields">${[side, ...optionsOn(side, shell.settings)].map((each) => shell.field(each))}</div>
    ${body}
  </section>`;
}

const problem = (text: string): TemplateResult => html`<p class="problem" role="alert">${text}</p>`;

/** The side of a collector that could not start. */
export function refusalPane(shell: Shell, side: Control, reason: string): Pane {
  return {
    render: (): TemplateResult => frame(shell, side, html`<div>${problem(reason)}</div>`),
    paint(): void {},
  };
}

/** A collector's heap and its figures. */
export class RunPane implements Pane {
  private readonly map = createRef<HTMLCanvasElement>();
  private readonly timeline = createRef<HTMLCanvasElement>();
  private readonly colours = new SpaceColours();

  constructor(
    private readonly shell: Shell,
    private readonly side: Control,
    private readonly run: Run,
  ) {}

  render(): TemplateResult {
    const { shell, side, run } = this;
    const body = html`
      <div class="heap">
        <canvas class="map" role="img" aria-label="Map of the heap. Its figures follow." ${ref(this.map)}></canvas>
        ${run.failure === null ? nothing : problem(run.failure)}
      </div>
      ${this.spaces()}
      <canvas class="timeline" role="img" aria-label="Timeline of bytes in use and pauses" ${ref(this.timeline)}></canvas>
      <div>${this.figures()}${this.helpers()}</div>`;
    return frame(shell, side, body);
  }

  paint(axes: Axes): void {
    paintHeapMap(this.map.value as HTMLCanvasElement, this.run.census, this.colours);
    paintTimeline(this.timeline.value as HTMLCanvasElement, this.run.history, axes);
  }

  /** A space that is empty for the moment stays in the list, so that the list does not flicker. */
  private spaces(): TemplateResult {
    const { blocks, firstPage } = this.run.census;
    const pages = new Map([...this.colours.byName.keys()].map((space) => [space, 0]));
    for (const { space, firstPage, endPage } of blocks)
      pages.set(space, (pages.get(space) ?? 0) + endPage - firstPage);
    return html`<ul class="legend spaces" aria-label="Spaces">
      ${swatch(FAINT_INK, `side tables ${showBytes(firstPage * PAGE_BYTES)}`)}
      ${[...pages].map(([space, count]) => swatch(this.colours.of(space), `${space} ${showBytes(count * PAGE_BYTES)}`))}
    </ul>`;
  }

  private figures(): TemplateResult {
    const { live, moved, dead } = this.run.census.bytes;
    const { collections, fullCollections, maxPauseMs, totalPauseMs } = this.run.heap.stats();
    const figures = {
      Live: showBytes(live + moved),
      Moved: showBytes(moved),
      Dead: showBytes(dead),
      'Full GCs': fullCollections,
      'Partial GCs': collections - fullCollections,
      'Max pause': showMs(maxPauseMs),
      'All pauses': showMs(totalPauseMs),
    };
    return html`<dl class="figures">
      ${Object.entries(figures).map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}
    </dl>`;
  }

  private helpers(): TemplateResult | typeof nothing {
    if (!this.run.collector.hasHelpers) return nothing;
    return html`<p class="note helpers">${
      crossOriginIsolated
        ? `Helper threads: ${this.run.heap.stats().counters.helpers ?? 0}.`
        : 'This page is not cross-origin isolated, so there are no helper threads: this collector works alone.'
    }</p>`;
  }
}
