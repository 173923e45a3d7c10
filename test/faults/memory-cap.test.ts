import { expect } from 'chai';
import { FLOODS } from './programs/floods.js';
import { linesOf } from './support.js';

describe('a process with a heap of 96 MiB', function () {
  this.timeout(200_000);

  it('refuses input past each limit within a few reads, and keeps none of it', async () => {
    const lines = await linesOf('memory-cap', [2], { heapMebibytes: 96 });
    expect(JSON.parse(lines.pop()).floods).to.be.above(Object.keys(FLOODS).length);
    expect(lines).to.eql([]);
  });
});
