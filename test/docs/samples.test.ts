import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { runToEnd } from '../support/programs.js';
import { compile } from './compile.js';
import { ROOT } from './markdown.js';
import { SAMPLES } from './samples.js';

describe('the TypeScript samples of the docs', function () {
  this.timeout(120_000);
  const wrong = [
    { kind: 'fragment', path: 'wrong/fragment.ts', code: 'channel.noSuchMethod();' },
    { kind: 'program', path: 'wrong/program.ts', code: 'export const id = (x) => x;' },
  ];
  let folder;
  let errors;

  before(() => {
    // Inside the project, so that `netty-compat/*` resolves.
    mkdirSync(join(ROOT, '.cache'), { recursive: true });
    folder = mkdtempSync(join(ROOT, '.cache/samples-'));
    errors = compile([...SAMPLES, ...wrong], folder);
  });
  after(() => rmSync(folder, { recursive: true }));

  it('are checked against the real types, and strictly', () => {
    expect(errors.get(wrong[0])).to.contain("'noSuchMethod' does not exist");
    expect(errors.get(wrong[1])).to.contain("implicitly has an 'any' type");
  });

  for (const sample of SAMPLES) {
    it(`the ${sample.kind} at ${sample.title} compiles`, () => {
      expect(errors.get(sample)).to.equal('');
    });
    if (sample.kind !== 'program') continue;

    it(`the program at ${sample.title} prints what the page says, and ends`, async () => {
      const lines = await runToEnd(join(folder, sample.path));
      if (sample.output !== null) expect(lines).to.eql(sample.output.trim().split('\n'));
    });
  }
});
