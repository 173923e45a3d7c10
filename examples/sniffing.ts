// Speaks HTTP and a protocol of lines on one port. The first bytes of a connection decide its pipeline.
import {
  type Channel,
  type ChannelBuffer,
  ChannelBuffers,
  ChannelFutureListener,
  type ChannelHandlerContext,
  Channels,
  DefaultHttpResponse,
  FrameDecoder,
  HttpRequest,
  HttpResponseStatus,
  HttpServerCodec,
  HttpVersion,
  LineBasedFrameDecoder,
  type MessageEvent,
  NioServerSocketChannelFactory,
  ServerBootstrap,
  SimpleChannelUpstreamHandler,
  StringDecoder,
  StringEncoder,
} from 'netty-compat/legacy';
import {
  CloseOnException,
  isMain,
  loopback,
  ReadWhileWritable,
  runServer,
  type Server,
  serving,
} from './support.js';

const HTTP_STARTS = ['GET ', 'HEAD ', 'POST ', 'PUT ', 'DELETE ', 'OPTIONS ', 'PATCH '];

class Sniffer extends FrameDecoder {
  protected decode(
    ctx: ChannelHandlerContext,
    _channel: Channel,
    buffer: ChannelBuffer,
  ): ChannelBuffer | null {
    const start = buffer.toString(buffer.readerIndex(), Math.min(buffer.readableBytes(), 8), 'ISO-8859-1');
    const isHttp = HTTP_STARTS.some((method) => start.startsWith(method));
    // "GE" may yet become either.
    if (!isHttp && HTTP_STARTS.some((method) => method.startsWith(start))) return null;

    const pipeline = ctx.getPipeline();
    if (isHttp) {
      pipeline.addBefore('errors', 'codec', new HttpServerCodec());
      pipeline.addBefore('errors', 'handler', new HttpHandler());
    } else {
      pipeline.addBefore('errors', 'framer', new LineBasedFrameDecoder(1024));
      pipeline.addBefore('errors', 'decoder', new StringDecoder());
      pipeline.addBefore('errors', 'encoder', new StringEncoder());
      pipeline.addBefore('errors', 'handler', new LineHandler());
    }
    pipeline.remove(this);
    // The new handlers get the bytes that have been looked at.
    return buffer.readBytes(buffer.readableBytes());
  }
}

class HttpHandler extends SimpleChannelUpstreamHandler {
  override messageReceived(_ctx: ChannelHandlerContext, e: MessageEvent): void {
    const request = e.getMessage();
    if (!(request instanceof HttpRequest)) return;
    const response = new DefaultHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.OK);
    response.headers().set('Content-Type', 'text/plain').set('Connection', 'close');
    response.setContent(ChannelBuffers.copiedBuffer(`You speak HTTP: ${request.getUri()}\n`, 'UTF-8'));
    e.getChannel().write(response).addListener(ChannelFutureListener.CLOSE);
  }
}

class LineHandler extends SimpleChannelUpstreamHandler {
  override messageReceived(_ctx: ChannelHandlerContext, e: MessageEvent): void {
    e.getChannel().write(`You speak lines: ${e.getMessage() as string}\n`);
  }
}

export function startSniffingServer(port: number): Server {
  const bootstrap = new ServerBootstrap(new NioServerSocketChannelFactory());
  bootstrap.setPipelineFactory(() => {
    const pipeline = Channels.pipeline(new ReadWhileWritable(), new Sniffer());
    pipeline.addLast('errors', new CloseOnException());
    return pipeline;
  });
  return serving(bootstrap.bind(loopback(port)), bootstrap);
}

if (isMain(import.meta)) void runServer(8011, startSniffingServer);
