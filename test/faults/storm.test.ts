import { expect } from 'chai';
import { heldResources } from '../../soak/resources.js';
import { runStorm } from '../../soak/storm.js';
import { STYLES } from '../../soak/styles.js';
import { describeOnEachTransport } from '../support/transports.js';
import { collectWarnings } from '../support/warnings.js';

describeOnEachTransport(
  'connections with resets, half-closes, stalled readers and sudden closes',
  function () {
    this.timeout(60_000);
    const warnings = collectWarnings();
    const channels = [];
    let descriptors;

    before(async () => {
      // Node keeps a spare descriptor from its first socket on.
      await runStorm({ style: '4.x', seed: 0, connections: 1, concurrency: 1 });
      ({ descriptors } = await heldResources());
    });

    for (const style of Object.keys(STYLES)) {
      it(`keep bytes, futures and life cycles in order for ${style}`, async () => {
        const report = await runStorm({ style, seed: 1, connections: 96, concurrency: 48 });
        expect(report.violations).to.eql([]);
        expect(report.errors, 'errors that the faults caused').to.be.above(0);
        expect(warnings).to.eql([]);
        channels.push(...report.channels);
      });
    }

    it('leave no descriptor open and no channel reachable', async () => {
      expect((await heldResources()).descriptors).to.be.at.most(descriptors);
      expect(channels.filter((channel) => channel.deref()).length).to.equal(0);
    });
  },
);
