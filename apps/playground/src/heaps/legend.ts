import { html, type TemplateResult } from 'lit-html';
import { styleMap } from 'lit-html/directives/style-map.js';
import type { PauseKind } from './history';
import { FATE_COLOURS, PAUSE_COLOURS } from './palette';
import { PAUSE_HEADS } from './timeline';

export function swatch(background: string, text: string): TemplateResult {
  return html`<li><i class="swatch" style=${styleMap({ background })}></i>${text}</li>`;
}

function pauseMark(kind: PauseKind, text: string): TemplateResult {
  const color = PAUSE_COLOURS[kind];
  return html`<li><i aria-hidden="true" style=${styleMap({ color })}>${PAUSE_HEADS[kind] || '❙'}</i>${text}</li>`;
}

export function legend(): TemplateResult {
  return html`<section class="legends" aria-label="Legend">
    <ul class="legend">
      <li><b>Objects</b></li>
      ${swatch(FATE_COLOURS.live, 'live')} ${swatch(FATE_COLOURS.moved, 'moved by the latest collection')}
      ${swatch(FATE_COLOURS.dead, 'dead, not yet reclaimed')} ${swatch('#fff', 'free')}
    </ul>
    <ul class="legend">
      <li><b>Pauses</b></li>
      ${pauseMark('full', 'ends a full collection')} ${pauseMark('partial', 'a partial one')}
      ${pauseMark('slice', 'a slice of work')}
    </ul>
  </section>`;
}
