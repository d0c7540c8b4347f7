import { html, nothing, render, type TemplateResult } from 'lit-html';
import { GraphView } from './graph/graph-view';
import { links } from './graph/links';
import { marking } from './graph/marking';
import { HeapsView } from './heaps/heaps-view';
import type { Control, Settings } from './settings/control';
import { fromQuery, toQuery, withValue } from './settings/query';
import { VIEW } from './settings/schema';
import { actionFor } from './ui/actions';
import { field } from './ui/field';
import type { Shell, View } from './ui/view';

/** Owns the settings, keeps the URL in step with them, and shows one view. */
export class App implements Shell {
  settings: Settings;
  private problems: string[];
  private readonly views: Record<string, View> = {
    heaps: new HeapsView(this),
    marking: new GraphView(this, marking),
    links: new GraphView(this, links),
  };

  constructor(private readonly container: HTMLElement) {
    const { settings, problems } = fromQuery(location.search);
    this.settings = settings;
    this.problems = problems;
  }

  start(): void {
    addEventListener('resize', () => this.redraw());
    addEventListener('keydown', (event) => {
      const action = actionFor(event, this.view.actions());
      if (action === undefined) return;
      event.preventDefault();
      this.perform(action.run);
    });
    this.perform(() => this.view.open());
  }

  perform(work: () => void): void {
    work();
    this.redraw();
  }

  field(control: Control): TemplateResult {
    const set = (value: string): void => {
      this.settings = withValue(this.settings, control.key, value);
    };
    return field(control, this.settings[control.key], {
      preview: (value): void => this.perform(() => set(value)),
      commit: (value): void =>
        this.perform(() => {
          if (!control.isLive) this.view.close();
          set(value);
          this.problems = [];
          history.replaceState(null, '', location.pathname + toQuery(this.settings));
          if (!control.isLive) this.view.open();
        }),
    });
  }

  private get view(): View {
    return this.views[this.settings[VIEW.key]];
  }

  private redraw(): void {
    render(
      html`<header><h1>Tricolor playground</h1>${this.field(VIEW)}</header>
        <main>${this.urlProblems()}${this.view.render()}</main>`,
      this.container,
    );
    this.view.paint?.();
  }

  private urlProblems(): TemplateResult | typeof nothing {
    if (this.problems.length === 0) return nothing;
    return html`<div class="problem" id="url-problems" role="alert">
      Some settings in this address could not be used.
      <ul>${this.problems.map((problem) => html`<li>${problem}</li>`)}</ul>
    </div>`;
  }
}
