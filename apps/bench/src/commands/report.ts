import { resolve } from 'node:path';
import { InputError } from '../errors';
import { writeText } from '../files';
import { printLine } from '../output';
import { reportHtml } from '../report/html';
import { mergeResults } from '../report/merge';
import { readResults } from '../results/read';

export function report(paths: string[], { out }: { out: string }): void {
  if (!/\.html?$/i.test(out))
    throw new InputError(`The report is a page, so --out must end in .html, unlike ${out}.`);
  writeText(out, reportHtml(mergeResults(paths.map((path) => ({ path, results: readResults(path) })))));
  printLine(`The report is in ${resolve(out)}`);
}
