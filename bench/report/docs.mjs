import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chart } from './chart.mjs';

const PAGE = fileURLToPath(new URL('../../docs/performance.md', import.meta.url));
const CHART = new URL('../../docs/performance.svg', import.meta.url);

/** Puts each section between `<!-- bench:name -->` and `<!-- /bench -->` in the page, and redraws the chart. */
export async function updateDocs(sections, results) {
  let page = readFileSync(PAGE, 'utf8');
  for (const [name, text] of Object.entries(sections)) {
    const marked = new RegExp(`(<!-- bench:${name} -->).*?(<!-- /bench -->)`, 's');
    if (!marked.test(page)) throw new Error(`${PAGE} has no markers for '${name}'`);
    page = page.replace(marked, (_all, open, close) => [open, text, close].join('\n\n'));
  }
  const prettier = await import('prettier');
  writeFileSync(
    PAGE,
    await prettier.format(page, { ...(await prettier.resolveConfig(PAGE)), filepath: PAGE }),
  );
  writeFileSync(CHART, chart(results));
}
