/** The servers on the 3.x API. `Netty3.java` is the same program. */
import {
  ChannelBuffers,
  Channels,
  ClientBootstrap,
  DefaultFileRegion,
  DefaultHttpResponse,
  Executors,
  HttpHeaders,
  HttpRequestDecoder,
  HttpResponseEncoder,
  HttpResponseStatus,
  HttpVersion,
  InetSocketAddress,
  LengthFieldBasedFrameDecoder,
  LengthFieldPrepender,
  NioClientSocketChannelFactory,
  NioServerSocketChannelFactory,
  NioWorkerPool,
  ServerBootstrap,
  SimpleChannelUpstreamHandler,
} from 'netty-compat/legacy';
import { announce, argument, BACKLOG, GREETING, HOST, MAX_FRAME, service, sizeOf } from './harness.mjs';

const threads = Executors.newCachedThreadPool();
const worker = new NioWorkerPool(threads, 1);
const clients = new NioClientSocketChannelFactory(threads, 1, worker);

class Echo extends SimpleChannelUpstreamHandler {
  messageReceived(_ctx, e) {
    e.getChannel().write(e.getMessage());
  }
}

class Hello extends SimpleChannelUpstreamHandler {
  messageReceived(_ctx, e) {
    const response = new DefaultHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.OK);
    response.setContent(ChannelBuffers.wrappedBuffer(GREETING));
    response.headers().set('Content-Type', 'text/plain');
    response.headers().set('Content-Length', GREETING.length);
    response.headers().set('Connection', HttpHeaders.isKeepAlive(e.getMessage()) ? 'keep-alive' : 'close');
    e.getChannel().write(response);
  }
}

/** Writes what arrives to its peer, and lets the peer read only while its own channel is writable. */
class Forward extends SimpleChannelUpstreamHandler {
  constructor(peer) {
    super();
    this.peer = peer;
  }

  messageReceived(_ctx, e) {
    this.peer.write(e.getMessage());
    if (!this.peer.isWritable()) e.getChannel().setReadable(false);
  }

  channelInterestChanged(_ctx, e) {
    if (e.getChannel().isWritable()) this.peer?.setReadable(true);
  }
}

class Relay extends Forward {
  channelOpen(_ctx, e) {
    const inbound = e.getChannel();
    inbound.setReadable(false);
    const bootstrap = new ClientBootstrap(clients);
    bootstrap.setOption('tcpNoDelay', true);
    bootstrap.getPipeline().addLast('forward', new Forward(inbound));
    bootstrap.connect(new InetSocketAddress(HOST, Number(argument))).addListener((future) => {
      this.peer = future.getChannel();
      inbound.setReadable(true);
    });
  }
}

class SendFile extends SimpleChannelUpstreamHandler {
  messageReceived(_ctx, e) {
    e.getChannel().write(new DefaultFileRegion(argument, 0, sizeOf(argument), true));
  }
}

const pipelines = {
  echo: () => Channels.pipeline(new Echo()),
  framed: () =>
    Channels.pipeline(
      new LengthFieldBasedFrameDecoder(MAX_FRAME, 0, 4, 0, 4),
      new LengthFieldPrepender(4),
      new Echo(),
    ),
  http: () => Channels.pipeline(new HttpRequestDecoder(), new HttpResponseEncoder(), new Hello()),
  relay: () => Channels.pipeline(new Relay(null)),
  file: () => Channels.pipeline(new SendFile()),
};

const bootstrap = new ServerBootstrap(new NioServerSocketChannelFactory(threads, worker));
bootstrap.setOption('backlog', BACKLOG);
bootstrap.setOption('child.tcpNoDelay', true);
bootstrap.setPipelineFactory(pipelines[service]);
announce(bootstrap.bind(new InetSocketAddress(HOST, 0)).getLocalAddress().getPort());
