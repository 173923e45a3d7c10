import { expect } from 'chai';
import { ExternalResourceUtil, NullPointerException } from 'netty-compat/legacy';

describe('ExternalResourceUtil', () => {
  it('starts every release at once, and resolves when the last has ended', async () => {
    const steps = [];
    const slow = { releaseExternalResources: () => new Promise(setImmediate).then(() => steps.push('slow')) };
    const released = ExternalResourceUtil.release(slow, {
      releaseExternalResources: () => steps.push('quick'),
    });
    expect(steps).to.deep.equal(['quick']);
    await released;
    expect(steps).to.deep.equal(['quick', 'slow']);
  });

  it('releases nothing if one is null', () => {
    const first = { releaseExternalResources: () => expect.fail('released') };
    expect(() => ExternalResourceUtil.release(first, null)).to.throw(NullPointerException, 'releasables[1]');
  });
});
