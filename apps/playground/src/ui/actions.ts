import { html, type TemplateResult } from 'lit-html';
import type { Shell } from './view';

/** Something that a button and a key both do. */
export interface Action {
  label: string;
  key: string;
  run(): void;
  isOff?: boolean;
}

/** A button that is off is not `disabled`, which would drop the keyboard's focus. */
export function buttons(shell: Shell, actions: Action[]): TemplateResult {
  return html`<div class="actions">
    ${actions.map(
      ({ label, key, run, isOff = false }) =>
        html`<button type="button" aria-keyshortcuts=${key} aria-disabled=${isOff}
          @click=${(): unknown => isOff || shell.perform(run)}>${label}<kbd aria-hidden="true">${key}</kbd></button>`,
    )}
  </div>`;
}

/** The browser keeps its own shortcuts, and a menu keeps the letters that pick from it. */
export function actionFor(event: KeyboardEvent, actions: Action[]): Action | undefined {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLSelectElement)
    return undefined;
  return actions.find(({ key, isOff }) => !isOff && key === event.key.toUpperCase());
}
