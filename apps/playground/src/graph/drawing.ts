import { html, type SVGTemplateResult, svg, type TemplateResult } from 'lit-html';
import type { Lesson, LinkLook, ObjectLook } from './lesson';
import { fieldOf, holderOf, type Name, type Place } from './scene';
import type { Story } from './story';

type Point = [number, number];

const RADIUS = 38;
/** Each field bends its own way, so that two links between the same objects stay apart. */
const BENDS = { left: 22, right: 46, root: 0 };

const centreOf = ([column, row]: Point): Point => [50 + column * 140, 80 + row * 125];

function towards([x, y]: Point, [toX, toY]: Point, distance: number): Point {
  const share = distance / Math.hypot(toX - x, toY - y);
  return [x + (toX - x) * share, y + (toY - y) * share];
}

function linkPath(from: Point, to: Point, place: Place): { path: string; middle: Point } {
  const bend = BENDS[fieldOf(place) ?? 'root'];
  const [x, y] = from;
  const [dx, dy] = [to[0] - x, to[1] - y];
  const length = Math.hypot(dx, dy);
  if (length === 0) {
    const side = fieldOf(place) === 'left' ? -1 : 1;
    const at = (across: number, up: number): Point => [x + side * across, y - up];
    return { path: `M${at(6, 38)} C${at(12, 90)} ${at(86, 60)} ${at(36, 21)}`, middle: at(42, 64) };
  }
  const aside = (by: number): Point => [x + dx / 2 + (dy / length) * by, y + dy / 2 - (dx / length) * by];
  const control = aside(bend);
  const start = towards(from, control, fieldOf(place) === undefined ? 0 : RADIUS);
  return { path: `M${start} Q${control} ${towards(to, control, RADIUS + 4)}`, middle: aside(bend * 0.6) };
}

function drawLink(story: Story, place: Place, target: Name): SVGTemplateResult {
  const { roots, objects } = story.scene;
  const { path, middle } = linkPath(
    centreOf(roots[place] ?? objects[holderOf(place)]),
    centreOf(objects[target]),
    place,
  );
  const look = story.session.linkLook(place);
  return svg`<g class="link ${look}" data-link="${place} ${target}">
    <path d=${path} marker-end="url(#head-${look})" />
    <text x=${middle[0]} y=${middle[1]}>${fieldOf(place)?.[0].toUpperCase()}</text>
  </g>`;
}

function describe(story: Story, name: Name): { look: ObjectLook; caption: string } {
  if (story.session.graph.objects.has(name)) return story.session.describe(name);
  return story.lost.includes(name) ? { look: 'lost', caption: 'lost!' } : { look: 'freed', caption: 'freed' };
}

/** The graph as the heap now holds it. */
export function drawGraph(story: Story): TemplateResult {
  const links = [...story.session.graph.links()];
  const objects = Object.entries(story.scene.objects).map(([name, at]) => ({
    name,
    at,
    ...describe(story, name),
  }));
  const summary = [
    ...objects.map(({ name, caption }) => `${name}: ${caption}`),
    ...links.map(([place, target]) => `${place} refers to ${target}`),
  ].join('. ');
  return html`<svg class="graph" viewBox="0 0 680 375" role="img" aria-label=${summary}>
    ${(['strong', 'weak', 'phantom'] satisfies LinkLook[]).map(
      (look) => svg`<marker id="head-${look}" class=${look} viewBox="0 0 10 10" refX="7" refY="5"
        markerUnits="userSpaceOnUse" markerWidth="13" markerHeight="13" orient="auto"><path d="M0 0L10 5L0 10z" /></marker>`,
    )}
    ${links.map(([place, target]) => drawLink(story, place, target))}
    ${Object.entries(story.scene.roots).map(
      ([place, at]) => svg`<g class="root" transform="translate(${centreOf(at)})">
        <rect x="-32" y="-15" width="64" height="30" rx="4" /><text>${place}</text></g>`,
    )}
    ${objects.map(
      ({
        name,
        at,
        look,
        caption,
      }) => svg`<g class="object ${look}" data-object=${name} transform="translate(${centreOf(at)})">
        <circle r=${RADIUS} /><text class="name" y="-10">${name}</text><text class="caption" y="12">${caption}</text></g>`,
    )}
  </svg>`;
}

export function drawLegend({ objectLegend, linkLegend }: Lesson): TemplateResult {
  return html`<ul class="legend" aria-label="Legend">
    ${Object.entries(objectLegend).map(
      ([look, text]) =>
        html`<li><svg class="object ${look}" width="20" height="20"><circle cx="10" cy="10" r="8" /></svg>${text}</li>`,
    )}
    ${Object.entries(linkLegend).map(
      ([look, text]) =>
        html`<li><svg class="link ${look}" width="36" height="20"><path d="M2 10H34" /></svg>${text}</li>`,
    )}
    <li><b>L, R</b> an object’s left and right field</li>
  </ul>`;
}
