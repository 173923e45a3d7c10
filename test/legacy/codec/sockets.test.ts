import { gunzipSync } from 'node:zlib';
import { connect } from 'node:net';
import { expect } from 'chai';
import {
  ByteOrder,
  Channels,
  ConnectionlessBootstrap,
  HeapChannelBufferFactory,
  InetSocketAddress,
  LengthFieldBasedFrameDecoder,
  LengthFieldPrepender,
  LineBasedFrameDecoder,
  NioDatagramChannelFactory,
  NioServerSocketChannelFactory,
  ServerBootstrap,
  SimpleChannelUpstreamHandler,
  StringDecoder,
  StringEncoder,
  ZlibEncoder,
  ZlibWrapper,
} from 'netty-compat/legacy';
import { describeOnEachTransport } from '../../support/transports.js';

const handlerOf = (methods) => Object.assign(new SimpleChannelUpstreamHandler(), methods);

describeOnEachTransport('3.x codecs on sockets', () => {
  const bootstraps = [];
  afterEach(() => Promise.all(bootstraps.splice(0).map((bootstrap) => bootstrap.releaseExternalResources())));

  function bind(bootstrap, handlers, options = {}) {
    bootstraps.push(bootstrap);
    bootstrap.setOptions(options);
    bootstrap.setPipelineFactory(() => Channels.pipeline(...handlers));
    return bootstrap.bind(new InetSocketAddress('127.0.0.1', 0));
  }

  /** Sends bytes to a server with these handlers, and gives all that it answers before it closes. */
  async function exchange(request, handlers, options) {
    const server = bind(new ServerBootstrap(new NioServerSocketChannelFactory()), handlers, options);
    const socket = connect(server.getLocalAddress().getPort(), '127.0.0.1');
    socket.write(request);
    return Buffer.concat(await socket.toArray());
  }

  it('frame little-endian in both directions under a little-endian bufferFactory', async () => {
    const handlers = [
      new LengthFieldBasedFrameDecoder(8, 0, 2, 0, 2),
      new LengthFieldPrepender(2),
      new StringDecoder(),
      new StringEncoder(),
      handlerOf({
        exceptionCaught: (_ctx, e) => void e.getChannel().write(e.getCause().name.slice(0, 7)),
        messageReceived(_ctx, e) {
          e.getChannel().write(e.getMessage());
          e.getChannel().close();
        },
      }),
    ];
    const options = { 'child.bufferFactory': HeapChannelBufferFactory.getInstance(ByteOrder.LITTLE_ENDIAN) };
    const answer = await exchange('\x07\x001234567\x02\0ok', handlers, options);
    expect(answer.toString()).to.equal('\x07\0TooLong\x02\0ok');
  });

  it('end a gzip stream before the channel closes', async () => {
    const echo = handlerOf({
      messageReceived(_ctx, e) {
        e.getChannel().write(e.getMessage());
        e.getChannel().close();
      },
    });
    const handlers = [new LineBasedFrameDecoder(80), new ZlibEncoder(ZlibWrapper.GZIP), echo];
    expect(gunzipSync(await exchange('hello\n', handlers)).toString()).to.equal('hello');
  });

  it("give each frame of a datagram its sender's address", async () => {
    const bindUdp = (...handlers) =>
      bind(new ConnectionlessBootstrap(new NioDatagramChannelFactory()), handlers);
    const sender = bindUdp(new StringEncoder());
    const seen = [];
    await new Promise((resolve) => {
      const messageReceived = (_ctx, e) => {
        if (seen.push(`${e.getMessage()} ${e.getRemoteAddress().getPort()}`) === 2) resolve();
      };
      const receiver = bindUdp(
        new LineBasedFrameDecoder(9),
        new StringDecoder(),
        handlerOf({ messageReceived }),
      );
      sender.write('a\nb\n', receiver.getLocalAddress());
    });
    const port = sender.getLocalAddress().getPort();
    expect(seen).to.eql([`a ${port}`, `b ${port}`]);
  });
});
