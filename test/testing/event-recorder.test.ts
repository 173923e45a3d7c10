import { expect } from 'chai';
import { asModernHandler } from 'netty-compat/adapters';
import { ChannelBuffers } from 'netty-compat/legacy';
import { EmbeddedChannel, Unpooled } from 'netty-compat/modern';
import { EventRecorder } from 'netty-compat/testing';

describe('EventRecorder', () => {
  it('records each API in its own terms, and passes messages on unread', () => {
    const recorder = new EventRecorder();
    const channel = new EmbeddedChannel(
      recorder.modernHandler('new', { ignore: ['>read', 'readComplete'] }),
      asModernHandler(recorder.legacyHandler('old')),
    );
    channel.writeInbound(Unpooled.copiedBuffer('in\n', 'UTF-8'));
    channel.writeOutbound(Unpooled.copiedBuffer('out', 'UTF-8'));
    channel.finish();

    expect(recorder.trace().events('new').join(' | ')).to.equal(
      'registered | active | read <in\\n> | >write <out> | >flush | >close | inactive | unregistered',
    );
    expect(recorder.trace().events('old').join(' | ')).to.equal(
      'open | bound | connected | message <in\\n> | >write <out> | writeComplete 3 | >close | disconnected | unbound | closed',
    );
    expect(channel.readInbound().toString('UTF-8')).to.equal('in\n');
  });

  it('describes bytes alike in every container, and tells them from text', () => {
    const bytes = Buffer.from('a>\\\0\xff', 'latin1');
    const texts = [bytes, Unpooled.wrappedBuffer(bytes), ChannelBuffers.wrappedBuffer(bytes), 'a'].map(
      (message) => new EventRecorder().describe(message),
    );
    expect(texts).to.deep.equal([...Array(3).fill('<a\\x3e\\\\\\x00\\xff>'), '"a"']);
  });

  it('abridges long buffers without hiding a difference', () => {
    const [a, b] = ['a', 'b'].map((last) =>
      new EventRecorder().describe(Buffer.from('x'.repeat(999) + last)),
    );
    expect(a)
      .to.match(/^<x{16}>\.\.\. 1000 bytes, sha256 [0-9a-f]{16}$/)
      .and.not.equal(b);
  });

  it('describes an object by its fields and getters, even a circular one', () => {
    class Login {
      #user = 'ann';
      tags = new Map([['self', this]]);
      getUser() {
        return this.#user;
      }
    }
    expect(new EventRecorder().describe(new Login())).to.equal(
      'Login {getUser(): "ann", tags: [["self", (circular)]]}',
    );
  });

  it('lets a function describe values, also inside others', () => {
    const recorder = new EventRecorder({ describe: (value) => (value instanceof Date ? 'DATE' : undefined) });
    expect(recorder.describe({ id: 1, at: new Date() })).to.equal('{at: DATE, id: 1}');
  });

  it('waits for an event, past or future', async () => {
    const recorder = new EventRecorder();
    let arrived = false;
    const waiting = recorder.waitFor('a', /^mess/).then(() => (arrived = true));
    recorder.record('a', 'open');
    await recorder.waitFor('a', 'open');
    expect(arrived).to.equal(false);
    recorder.record('a', 'message 1');
    await waiting;
  });

  it('says what was seen when a wait ends in vain', async () => {
    const recorder = new EventRecorder();
    recorder.record('a', 'open');
    const error = await recorder.waitFor('a', 'closed', 0).catch((e) => e);
    expect(error.message).to.equal('a did not see closed within 0 ms. It saw:\n  open');
  });
});
