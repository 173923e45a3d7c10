import { expect } from 'chai';
import { ChannelFutureNotifier, Channels, DecoderEmbedder, StringDecoder } from 'netty-compat/legacy';

describe('listeners of 3.x futures', () => {
  it('departure listener-depth: beyond 64 nested calls they run as a task, and the stack never overflows', async () => {
    const channel = new DecoderEmbedder(new StringDecoder()).getPipeline().getChannel();
    const chain = Array.from({ length: 10_000 }, () => Channels.future(channel));
    chain.slice(1).forEach((next, i) => chain[i].addListener(new ChannelFutureNotifier(next)));

    chain[0].setSuccess();
    expect(chain.findIndex((future) => !future.isDone())).to.equal(65);
    expect((await chain.at(-1).await()).isSuccess()).to.equal(true);
  });
});
