import { expect } from 'chai';
import { asLegacyHandler, asModernHandler } from 'netty-compat/adapters';
import { LEGACY, MODERN } from '../../support/codecs.js';
import { dataOf, OPCODES, summary } from '../../support/websocket.js';

for (const [host, guest] of [
  [MODERN, LEGACY],
  [LEGACY, MODERN],
]) {
  describe(`a ${host.name} WebSocket frame that passes a ${guest.name} handler`, () => {
    function pass(frame, visit) {
      const handler =
        guest === LEGACY
          ? asModernHandler({
              handleUpstream: (ctx, e) => (e.getMessage && visit(e.getMessage()), ctx.sendUpstream(e)),
            })
          : asLegacyHandler({
              channelRead: (ctx, message) => void (visit(message), ctx.fireChannelRead(message)),
            });
      const rig = host.rig(handler).receive(frame);
      expect(rig.errors).to.eql([]);
      return rig.messages[0];
    }

    it("is of each side's class, and keeps its flags and shares its bytes", () => {
      for (const kind of Object.keys(OPCODES)) {
        const type = `${kind}WebSocketFrame`;
        const buffer = host.buffer('abc');
        const bytes = buffer.array();
        const back = pass(new host[type](false, 2, buffer.readerIndex(1) ?? buffer), (frame) => {
          expect(frame).to.be.instanceOf(guest[type]);
          dataOf(frame).setByte(dataOf(frame).readerIndex(), 0x58);
        });
        expect(back).to.be.instanceOf(host[type]);
        expect([summary(back), back.rsv?.() ?? back.getRsv(), String(bytes)]).to.eql([
          `${kind}:Xc…`,
          2,
          'aXc',
        ]);
      }
    });

    it("comes back as itself if it is of a user's class, unless the handler has read from it", () => {
      class Tagged extends host.TextWebSocketFrame {}
      const frame = new Tagged('abc');
      expect(pass(frame, () => {})).to.equal(frame);
      expect(summary(frame)).to.equal('Tagged:abc');
      expect(summary(pass(frame, (seen) => dataOf(seen).skipBytes(1)))).to.equal('Text:bc');
    });

    it('may be empty', () => {
      expect(summary(pass(new host.PingWebSocketFrame(), () => {}))).to.equal('Ping:');
    });
  });
}
