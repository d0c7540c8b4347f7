import { catalog } from '@tricolor/catalog';
import type { Collector } from '@tricolor/heap';
import { links } from '../graph/links';
import { marking } from '../graph/marking';
import { WORKLOADS } from '../heaps/workloads';
import { makeCollector, optionsOf } from './collector-options';
import { type Control, menu, menuOf, type Settings, showKib, slider } from './control';

export const VIEW: Control = {
  ...menuOf('view', 'View', {
    heaps: { title: 'Two heaps' },
    marking: { title: 'Tricolour marking' },
    links: { title: 'Strong, weak and phantom' },
  }),
  widget: 'tabs',
};

const HEAP_KIB = [64, 96, 128, 160, 192, 256, 320, 384, 512, 768, 1024, 1536, 2048, 4096];
const LIVE_KIB = [8, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 1024];
const SPEED_KIB = [4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096];

export const WORKLOAD = menuOf('workload', 'Workload', WORKLOADS);
export const HEAP = slider('heap', 'Heap size', HEAP_KIB, 256, showKib);
export const LIVE = slider('live', 'Live data', LIVE_KIB, 48, showKib);
export const SPEED: Control = {
  ...slider('speed', 'Speed', SPEED_KIB, 64, (kib) => `${showKib(kib)}/s`),
  isLive: true,
};
export const SIDES: Control[] = [
  { ...menu('left', 'Left collector', Object.keys(catalog)), initial: 'mark-sweep' },
  { ...menu('right', 'Right collector', Object.keys(catalog)), initial: 'gen-copy' },
];

/** The controls that exist whichever collectors are chosen. */
export const FIXED_CONTROLS = [
  VIEW,
  WORKLOAD,
  HEAP,
  LIVE,
  SPEED,
  ...SIDES,
  ...marking.controls,
  ...links.controls,
];

/** The options of a side's collector, with keys such as `left.order`. */
export function optionsOn(side: Control, settings: Settings): Control[] {
  return optionsOf(settings[side.key]).map((option) => ({ ...option, key: `${side.key}.${option.key}` }));
}

export function collectorOn(side: Control, settings: Settings): Collector {
  const name = settings[side.key];
  const values = optionsOf(name).map(({ key }) => [key, settings[`${side.key}.${key}`]]);
  return makeCollector(name, Object.fromEntries(values));
}
