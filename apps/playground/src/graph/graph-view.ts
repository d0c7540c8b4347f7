import { html, type TemplateResult } from 'lit-html';
import { menu } from '../settings/control';
import { type Action, buttons } from '../ui/actions';
import { field } from '../ui/field';
import type { Shell, View } from '../ui/view';
import { drawGraph, drawLegend } from './drawing';
import type { Lesson } from './lesson';
import { store } from './scene';
import { Story } from './story';

const NONE = 'null';
/** The two halves of a store. */
type Part = 'place' | 'target';

/** A handful of objects, one move at a time. The user may make stores between the collector's steps. */
export class GraphView implements View {
  private story!: Story;
  private readonly draft = { place: '', target: NONE };

  constructor(
    private readonly shell: Shell,
    private readonly lesson: Lesson,
  ) {}

  open(): void {
    const { settings } = this.shell;
    const scene = this.lesson.scene(settings);
    this.story = new Story(scene, () => this.lesson.begin(scene, settings));
  }

  close(): void {
    this.story.dispose();
  }

  actions(): Action[] {
    return [...this.moves(), this.storeAction()];
  }

  render(): TemplateResult {
    const { shell, lesson, story } = this;
    const lines = story.log.map(({ actor, text }) => html`<b>${actor}:</b> ${text}`);
    return html`<div class="fields wide">${lesson.controls.map((each) => shell.field(each))}
        <p class="note">${story.scene.note}</p>
      </div>
      <div class="toolbar">${buttons(shell, this.moves())}</div>
      <div class="lesson">
        <section class="card" aria-label="The graph">
          ${drawGraph(story)}
          <p class="latest" role="status">${lines.at(-1) ?? 'Press Next to begin.'}</p>
          ${drawLegend(lesson)}
        </section>
        <section class="card">
          <h2>Be the program</h2>
          ${this.storeForm()}
          <h2>So far</h2>
          <ol class="log">${lines.map((line) => html`<li>${line}</li>`)}</ol>
        </section>
      </div>`;
  }

  private moves(): Action[] {
    const { story } = this;
    const moves = story.log.length;
    return [
      { label: 'Next', key: 'N', isOff: !story.hasNext, run: (): void => story.play('next') },
      { label: 'Back', key: 'B', isOff: moves === 0, run: (): void => story.rewindTo(moves - 1) },
      { label: 'Step the collector', key: 'S', isOff: !story.canStep, run: (): void => story.play('step') },
      { label: 'Restart', key: 'R', run: (): void => story.rewindTo(0) },
    ];
  }

  private storeAction(): Action {
    const { story } = this;
    const target = this.chosen('target');
    const run = (): void => story.play(store(this.chosen('place'), target === NONE ? null : target));
    return { label: 'Store', key: 'W', isOff: story.lost.length > 0, run };
  }

  private storeForm(): TemplateResult {
    const picker = (part: Part, label: string): TemplateResult =>
      field(menu(part, label, this.choices(part)), this.chosen(part), {
        commit: (value): void =>
          this.shell.perform(() => {
            this.draft[part] = value;
          }),
      });
    return html`<div class="fields store">
      ${picker('place', 'Set')} ${picker('target', 'to')} ${buttons(this.shell, [this.storeAction()])}
    </div>`;
  }

  private choices(part: Part): string[] {
    const { places, targets } = this.story.inReach;
    return part === 'place' ? places : [NONE, ...targets];
  }

  /** What the user picked may have gone out of reach since. */
  private chosen(part: Part): string {
    const choices = this.choices(part);
    return choices.includes(this.draft[part]) ? this.draft[part] : choices[0];
  }
}
