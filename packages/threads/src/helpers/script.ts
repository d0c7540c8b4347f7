import { InvalidArgumentError } from '@tricolor/heap';
import { show } from '@tricolor/heap/collector';
import type { FileSystem } from '../node';

declare global {
  interface ImportMeta {
    /** The build puts a package's `HelperScript.mark` in its place. */
    readonly releaseMark?: string;
  }
}

/** The module that a thread runs, in a form that bundlers can follow. It calls `serveHelper` or `serveThread`. */
export interface HelperScript {
  /** The URL of a module in the same folder. In a bundle it may be anything, or missing. */
  readonly base: string;
  /** The module's name, which no other package or program has a reason to use. */
  readonly file: string;
  /** The name and version of the package, as a text that the module holds too. */
  readonly mark?: string;
  /** The thread imports a module of the program's, and so needs the program's loaders. */
  readonly importsUserCode?: boolean;
  /** Starts it in a page. Bundlers look for `new Worker(new URL('./file.js', import.meta.url), { type: 'module' })`. */
  inBrowser(): Worker;
}

/** A module that is given by its URL is the program's own. A helper's own build has `null` in the place of its script. */
export function scriptOf(script: URL | HelperScript): HelperScript {
  if (script instanceof URL) {
    const inBrowser = (): Worker => new Worker(script, { type: 'module' });
    return { base: script.href, file: script.href, importsUserCode: true, inBrowser };
  }
  if (script === null || typeof script?.file === 'string') return script;
  throw new InvalidArgumentError(
    `Helper threads need a script, such as new URL('./helper.js', import.meta.url), not ${show(script)}.`,
  );
}

/** What a thread is started with. */
export interface Launch<Setup> {
  mark: string | undefined;
  setup: Setup;
}

/** What a thread sends back: that it is up, or why it has failed. */
export type Report = 'up' | { failure: string };

export const BUNDLING_ADVICE =
  'If the program is bundled, mark the @tricolor packages as external on a server, or bundle that script too and put it beside the program.';

/**
 * The script's URL, outside a browser. A bundler moves the code that calls this away from the script, to a folder
 * where the name may mean nothing or something else. So this throws unless the file there has the script's mark.
 */
export function findScript({ base, file, mark = '' }: HelperScript, fs: FileSystem): URL {
  if (!URL.canParse(base)) throw new Error(`this bundle does not know its own folder. ${BUNDLING_ADVICE}`);
  const url = new URL(file, base);
  let text: string;
  try {
    text = fs.readFileSync(url, 'utf8');
  } catch (error) {
    throw new Error(
      `${url} cannot be read (${(error as { code?: string }).code ?? error}). ${BUNDLING_ADVICE}`,
    );
  }
  if (text.includes(mark)) return url;
  throw new Error(`${url} is not the ${mark}, so it was left alone. ${BUNDLING_ADVICE}`);
}
