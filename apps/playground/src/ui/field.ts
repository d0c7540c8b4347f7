import { html, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { repeat } from 'lit-html/directives/repeat.js';
import type { Control } from '../settings/control';

export interface FieldEvents {
  /** A slider is being dragged. */
  preview?(value: string): void;
  commit(value: string): void;
}

const entered = (event: Event): string => (event.target as HTMLInputElement).value;

/** The labelled widget for a control. */
export function field(control: Control, value: string, events: FieldEvents): TemplateResult {
  return { slider, menu, tabs }[control.widget](control, value, events);
}

function slider({ key, label, values, show }: Control, value: string, events: FieldEvents): TemplateResult {
  const at = (event: Event): string => values[Number(entered(event))];
  return html`<label class="field">
    <span>${label} <b aria-hidden="true">${show(value)}</b></span>
    <input type="range" name=${key} min="0" max=${values.length - 1} aria-valuetext=${show(value)}
      .value=${live(String(values.indexOf(value)))}
      @input=${(event: Event): void => events.preview?.(at(event))}
      @change=${(event: Event): void => events.commit(at(event))} />
  </label>`;
}

function menu({ key, label, values, show }: Control, value: string, events: FieldEvents): TemplateResult {
  return html`<label class="field">
    <span>${label}</span>
    <select name=${key} @change=${(event: Event): void => events.commit(entered(event))}>
      ${repeat(
        values,
        (each) => `${key} ${each}`,
        (each) => html`<option value=${each} .selected=${each === value}>${show(each)}</option>`,
      )}
    </select>
  </label>`;
}

/** Radio buttons, so that the arrow keys move between them. */
function tabs({ key, label, values, show }: Control, value: string, events: FieldEvents): TemplateResult {
  return html`<div class="tabs" role="radiogroup" aria-label=${label}>
    ${values.map(
      (each) => html`<label>
        <input type="radio" name=${key} value=${each} .checked=${live(each === value)}
          @change=${(): void => events.commit(each)} />${show(each)}
      </label>`,
    )}
  </div>`;
}
