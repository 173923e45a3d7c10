/** A migration half done: the bootstrap and the codecs are 3.x, and the application handler is 4.x. */
import { asLegacyHandler } from 'netty-compat/adapters';
import {
  Channels,
  HttpRequestDecoder,
  HttpResponseEncoder,
  InetSocketAddress,
  LengthFieldBasedFrameDecoder,
  LengthFieldPrepender,
  NioServerSocketChannelFactory,
  ServerBootstrap,
} from 'netty-compat/legacy';
import { announce, BACKLOG, HOST, MAX_FRAME, service } from './harness.mjs';
import { Echo, Hello } from './modern-handlers.mjs';

const pipelines = {
  echo: () => Channels.pipeline(asLegacyHandler(new Echo())),
  framed: () =>
    Channels.pipeline(
      new LengthFieldBasedFrameDecoder(MAX_FRAME, 0, 4, 0, 4),
      new LengthFieldPrepender(4),
      asLegacyHandler(new Echo()),
    ),
  http: () =>
    Channels.pipeline(new HttpRequestDecoder(), new HttpResponseEncoder(), asLegacyHandler(new Hello())),
};

const bootstrap = new ServerBootstrap(new NioServerSocketChannelFactory());
bootstrap.setOption('backlog', BACKLOG);
bootstrap.setOption('child.tcpNoDelay', true);
bootstrap.setPipelineFactory(pipelines[service]);
announce(bootstrap.bind(new InetSocketAddress(HOST, 0)).getLocalAddress().getPort());
