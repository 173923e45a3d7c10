import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect } from 'chai';
import { PAGES, proseOf, ROOT } from './markdown.js';

/** The anchors that GitHub gives to a page's headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function resolves(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? posix.join(posix.dirname(page), path) : page;
  if (!existsSync(join(ROOT, target))) return false;
  return !anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor);
}

describe('the relative links of the docs', () => {
  for (const page of PAGES) {
    it(`lead from ${page} to files and headings that exist`, () => {
      const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
      const links = [...prose.matchAll(/\]\((?![a-z]+:)([^)\s]+)\)/g)].map(([, link]) => link);
      expect(links.filter((link) => !resolves(page, link))).to.eql([]);
    });
  }
});
