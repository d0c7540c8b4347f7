import type { Control, Settings } from './control';
import { FIXED_CONTROLS, optionsOn, SIDES } from './schema';

const MAX_QUOTED = 40;
const MAX_PROBLEMS = 5;

const quote = (text: string): string =>
  `“${text.slice(0, MAX_QUOTED)}${text.length > MAX_QUOTED ? '…' : ''}”`;
const optionsIn = (settings: Settings): Control[] => SIDES.flatMap((side) => optionsOn(side, settings));

/** The collectors come first, since they decide which options exist. */
function settle(choose: (control: Control) => string): Settings {
  const chosen = (controls: Control[]): Settings =>
    Object.fromEntries(controls.map((control) => [control.key, choose(control)]));
  const fixed = chosen(FIXED_CONTROLS);
  return { ...fixed, ...chosen(optionsIn(fixed)) };
}

/** Reads any query string. What it cannot use gets its default, and a sentence in `problems`. */
export function fromQuery(query: string): { settings: Settings; problems: string[] } {
  const given = new URLSearchParams(query);
  const problems: string[] = [];
  const settings = settle(({ key, values, initial }) => {
    const text = given.get(key) ?? initial;
    const value = values.find((each) => each === text || Number.parseFloat(each) === Number(text || 'none'));
    if (value === undefined)
      problems.push(`${key} cannot be ${quote(text)}, so it is ${initial}. It takes ${values.join(', ')}.`);
    return value ?? initial;
  });
  for (const key of new Set(given.keys()))
    if (!Object.hasOwn(settings, key)) problems.push(`There is no setting ${quote(key)} here.`);
  const unlisted = problems.splice(MAX_PROBLEMS).length;
  return { settings, problems: unlisted > 0 ? [...problems, `And ${unlisted} more.`] : problems };
}

/** Leaves out the defaults, so that a link stays short. */
export function toQuery(settings: Settings): string {
  const changed = [...FIXED_CONTROLS, ...optionsIn(settings)]
    .filter(({ key, initial }) => settings[key] !== initial)
    .map(({ key }) => [key, settings[key]]);
  return changed.length === 0 ? '' : `?${new URLSearchParams(changed)}`;
}

/** A newly chosen collector starts from its own defaults, even where an option has the same name as before. */
export function withValue(settings: Settings, changedKey: string, value: string): Settings {
  return settle(({ key, initial }) => {
    if (key === changedKey) return value;
    return key.startsWith(`${changedKey}.`) ? initial : settings[key];
  });
}
