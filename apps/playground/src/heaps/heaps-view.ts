import type { Collector } from '@tricolor/heap';
import { html, type TemplateResult } from 'lit-html';
import { collectorOn, HEAP, LIVE, SIDES, SPEED, WORKLOAD } from '../settings/schema';
import { type Action, buttons } from '../ui/actions';
import { KIB, showBytes } from '../ui/units';
import type { Shell, View } from '../ui/view';
import { Comparison } from './comparison';
import { legend } from './legend';
import { type Pane, RunPane, refusalPane } from './pane';
import { WORKLOADS } from './workloads';

/** A step allocates this share of the heap. */
const STEP_SHARE = 1 / 64;
/** A slow frame, or a tab that was hidden, is not made up for. */
const MAX_FRAME_MS = 100;

/** Two collectors side by side, on the same workload. */
export class HeapsView implements View {
  private comparison!: Comparison;
  private panes: Pane[] = [];
  private isPlaying = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  private frame = 0;

  constructor(private readonly shell: Shell) {}

  open(): void {
    const { shell } = this;
    const { settings } = shell;
    const comparison = new Comparison(
      SIDES.map((side) => (): Collector => collectorOn(side, settings)),
      {
        workload: WORKLOADS[settings[WORKLOAD.key]],
        heapBytes: Number(settings[HEAP.key]) * KIB,
        liveBytes: Number(settings[LIVE.key]) * KIB,
      },
    );
    this.comparison = comparison;
    this.panes = SIDES.map((side, index) => {
      const outcome = comparison.outcomes[index];
      return typeof outcome === 'string'
        ? refusalPane(shell, side, outcome)
        : new RunPane(shell, side, outcome);
    });
    this.setPlaying(this.isPlaying);
    // A pane counts its helpers, which start late.
    for (const run of comparison.runs) run.heap.ready.then(() => shell.perform(() => {}));
  }

  close(): void {
    cancelAnimationFrame(this.frame);
    this.comparison.dispose();
  }

  actions(): Action[] {
    const { comparison } = this;
    const isOff = comparison.hasStopped;
    // What these do would be gone in the next frame if the program ran on.
    const paused = (label: string, key: string, work: () => void): Action => ({
      label,
      key,
      isOff,
      run: (): void => {
        this.setPlaying(false);
        work();
      },
    });
    const restart = (): void => {
      this.close();
      this.open();
    };
    return [
      {
        label: this.isPlaying && !isOff ? 'Pause' : 'Play',
        key: 'P',
        isOff,
        run: (): void => this.setPlaying(!this.isPlaying),
      },
      paused('Step', 'S', () => comparison.advance(comparison.trial.heapBytes * STEP_SHARE)),
      paused('Run to next collection', 'N', () => comparison.advanceToCollection()),
      paused('Collect', 'C', () => comparison.collect('full')),
      paused('Partial collection', 'M', () => comparison.collect('partial')),
      { label: 'Restart', key: 'R', run: restart },
    ];
  }

  render(): TemplateResult {
    const { shell, comparison } = this;
    return html`<div class="fields">${[WORKLOAD, HEAP, LIVE, SPEED].map((each) => shell.field(each))}
        <p class="note">${comparison.trial.workload.note}</p>
      </div>
      <div class="toolbar">
        ${buttons(shell, this.actions())}
        <span>Allocated <b id="allocated">${showBytes(comparison.allocatedBytes)}</b></span>
      </div>
      ${legend()}
      <div class="panes">${this.panes.map((pane) => pane.render())}</div>
      <p class="note">
        Each tile is a page of 4 KiB, in address order. A band joins the pages of one block, and names its space.
        Pause times are real and noisy, on a logarithmic scale.
      </p>`;
  }

  paint(): void {
    const { trial, allocatedBytes } = this.comparison;
    for (const pane of this.panes) pane.paint({ nowBytes: allocatedBytes, heapBytes: trial.heapBytes });
  }

  private setPlaying(isPlaying: boolean): void {
    this.isPlaying = isPlaying;
    cancelAnimationFrame(this.frame);
    if (isPlaying) this.playFrom(performance.now());
  }

  private playFrom(lastMs: number): void {
    if (this.comparison.hasStopped) return;
    this.frame = requestAnimationFrame(() => {
      const nowMs = performance.now();
      const seconds = Math.min(nowMs - lastMs, MAX_FRAME_MS) / 1000;
      this.shell.perform(() =>
        this.comparison.advance(Number(this.shell.settings[SPEED.key]) * KIB * seconds),
      );
      this.playFrom(nowMs);
    });
  }
}
