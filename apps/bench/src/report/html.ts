import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Report } from './merge';

/** Relative to the bundle in `dist`. */
const PAGE = new URL('page/', import.meta.url);

/** One file with its data, script and style. Its policy allows that script alone, and no request. */
export function reportHtml(report: Report): string {
  const [script, style] = ['main.js', 'style.css'].map((name) => readFileSync(new URL(name, PAGE), 'utf8'));
  const hash = createHash('sha256').update(script).digest('base64');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${hash}'">
<link rel="icon" href="data:,">
<title>Tricolor report</title>
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript to draw its charts.</noscript>
<script type="application/json" id="report">${JSON.stringify(report).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}
