import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { describeOnEachTransport } from '../support/transports.js';

describeOnEachTransport('the demo', (transport) => {
  it('holds the same conversation with a 3.x, a mixed and a 4.x server, and ends by itself', async () => {
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [
      '--import',
      'tsx',
      'examples/demo/main.ts',
    ]);
    expect(stdout)
      .to.contain(`Transport: ${transport}`)
      .and.contain('↑ RECEIVED: grüezi')
      .and.contain('1 crossing');
    expect(stdout.match(/heard: Say something\. \| HELLO! \| GRÜEZI! \| BYE!$/gm)).to.have.length(6);
    expect(stdout).to.contain('All 6 conversations agree.');
    expect(stderr).to.equal('');
  });
});
