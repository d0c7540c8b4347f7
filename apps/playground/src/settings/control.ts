import { KIB, showBytes } from '../ui/units';

/** The value of each control, by its key. */
export type Settings = Readonly<Record<string, string>>;

/** A setting. It has a finite list of values, so whatever a URL says can be checked against that. */
export interface Control {
  /** Its name in the URL. */
  key: string;
  label: string;
  widget: 'slider' | 'menu' | 'tabs';
  values: readonly string[];
  initial: string;
  show(value: string): string;
  /** A change does not restart the view. */
  isLive?: boolean;
}

/** The value of a slider that leaves the option to the collector. */
export const AUTO = 'auto';

/** The first value is the initial one. */
export function menu(
  key: string,
  label: string,
  values: readonly string[],
  show: (value: string) => string = String,
): Control {
  return { key, label, widget: 'menu', values, initial: values[0], show };
}

/** A menu of the entries of a table. */
export function menuOf(key: string, label: string, table: Record<string, { title: string }>): Control {
  return menu(key, label, Object.keys(table), (value) => table[value].title);
}

export function slider(
  key: string,
  label: string,
  values: readonly (number | typeof AUTO)[],
  initial: number | typeof AUTO,
  show: (value: number) => string = String,
): Control {
  return {
    key,
    label,
    widget: 'slider',
    values: values.map(String),
    initial: String(initial),
    show: (value): string => (value === AUTO ? 'default' : show(Number(value))),
  };
}

export const showKib = (kib: number): string => showBytes(kib * KIB);
export const showShare = (share: number): string => `${Number((share * 100).toFixed(1))}%`;

/** From 0 to `most`, in 20 even steps. */
export const shares = (most = 1): number[] => Array.from({ length: 21 }, (_, step) => (step * most) / 20);
