/**
 * The TypeScript blocks of the docs are of three kinds:
 *
 * - A program. The next block, marked `text output`, is what it prints. It is compiled as it stands and run,
 *   and has to end by itself. The README's first block is one too, with or without its output.
 * - A module, marked `ts file=name.ts`, which the programs of its page may import. It is compiled as it stands.
 * - A fragment: any other block. It has to compile under one of the two APIs, and may use without an import
 *   what the entry points export and what `surroundings/` declares.
 */
import { blocksOf, PAGES } from './markdown.js';

function samplesOf(page) {
  const blocks = blocksOf(page);
  const samples = blocks.flatMap(({ info, code, line }, i) => {
    if (!/^(ts|typescript)\b/.test(info)) return [];
    const file = /\bfile=(\S+)/.exec(info)?.[1];
    const output = blocks[i + 1]?.info === 'text output' ? blocks[i + 1].code : null;
    const kind = file ? 'module' : output === null ? 'fragment' : 'program';
    return [{ kind, title: `${page}:${line}`, path: `${page}/${file ?? `line-${line}.ts`}`, code, output }];
  });
  if (page === 'README.md') samples[0].kind = 'program';
  return samples;
}

export const SAMPLES = PAGES.flatMap(samplesOf);
