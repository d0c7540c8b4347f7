import type { TemplateResult } from 'lit-html';
import type { Control, Settings } from '../settings/control';
import type { Action } from './actions';

/** The page, as a view sees it. */
export interface Shell {
  readonly settings: Settings;
  /** Does something, and then draws the page again. */
  perform(work: () => void): void;
  /** The widget that changes a setting. */
  field(control: Control): TemplateResult;
}

/** One tab of the page. A change of settings closes it and opens it again. */
export interface View {
  open(): void;
  close(): void;
  actions(): Action[];
  render(): TemplateResult;
  /** Fills the canvases, once `render` has put them in the page. */
  paint?(): void;
}
