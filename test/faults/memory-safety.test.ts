import { once } from 'node:events';
import net from 'node:net';
import { expect } from 'chai';
import { ChannelBuffers } from 'netty-compat/legacy';
import { IllegalArgumentException, IndexOutOfBoundsException, Unpooled } from 'netty-compat/modern';
import { useFixture } from '../modern/transport/sockets.js';
import { loopback } from '../support/loopback.js';
import { describeOnEachTransport } from '../support/transports.js';
import { linesOf } from './support.js';

describe('a misused buffer', () => {
  it('does not copy what lies before its range when its ArrayBuffer has shrunk', () => {
    const store = new ArrayBuffer(300, { maxByteLength: 300 });
    const buffer = Unpooled.wrappedBuffer(Buffer.from(store, 100, 100));
    store.resize(150);
    expect(() => buffer.copy()).to.throw(IndexOutOfBoundsException, '100 bytes at 0 of memory that has 0');
  });

  it("does not take other buffers' bytes along when its array is transferred", () => {
    const buffers = ['a', 'b', 'c'].map((text) => Unpooled.copiedBuffer(Buffer.from(text)));
    const { buffer: slab } = buffers[1].array();
    try {
      structuredClone(slab, { transfer: [slab] });
    } catch (refusal) {
      // Node 20 copies instead.
      expect(refusal.name).to.equal('DataCloneError');
    }
    expect(buffers.map((each) => each.toString('UTF-8'))).to.eql(['a', 'b', 'c']);
  });

  it('is no view of something that is not a buffer', () => {
    expect(() => ChannelBuffers.unmodifiableBuffer(Buffer.alloc(3))).to.throw(
      IllegalArgumentException,
      'buffer: Buffer',
    );
  });
});

describeOnEachTransport('misuse of the API', function () {
  this.timeout(120_000);
  let fixture;
  useFixture((made) => (fixture = made));

  it('sends nothing from memory that was transferred while its write waited', async () => {
    const server = net.createServer({ pauseOnConnect: true });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const accepted = once(server, 'connection');
    const { channel } = await fixture.connect(loopback(server.address().port));
    const [peer] = await accepted;
    server.close();

    const bytes = new Uint8Array(32 * 1024 * 1024).fill(1);
    const written = channel.writeAndFlush(Unpooled.wrappedBuffer(bytes));
    // Ask again and again, until the socket takes no more.
    const outbound = channel.unsafe().outboundBuffer();
    for (let before = -1; before !== outbound.currentProgress();) {
      before = outbound.currentProgress();
      for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate);
    }
    const moved = new Uint8Array(structuredClone(bytes.buffer, { transfer: [bytes.buffer] })).fill(2);

    const arrived = await peer.toArray();
    expect(arrived.some((chunk) => chunk.includes(moved[0]))).to.equal(false);
    expect((await written.await()).cause().getCause()).to.be.instanceOf(IndexOutOfBoundsException);
  });
});

describe('random misuse, on the default transport', function () {
  this.timeout(120_000);

  it('exposes no uninitialised or foreign byte, crashes nothing, and leaks no descriptor', async () => {
    const [buffers, channels] = await Promise.all([
      linesOf('buffer-misuse', [1, 2000]),
      linesOf('channel-misuse', [1, 5]),
    ]);
    expect(buffers).to.eql(['sent true, foreign 0']);
    expect(channels).to.eql(['leaked 0']);
  });
});
