/** The 4.x application handlers that the modern and the mixed servers share. */
import {
  ChannelInboundHandlerAdapter,
  DefaultFullHttpResponse,
  HttpRequest,
  HttpResponseStatus,
  HttpUtil,
  HttpVersion,
  SimpleChannelInboundHandler,
  Unpooled,
} from 'netty-compat/modern';
import { GREETING } from './harness.mjs';

export class Echo extends ChannelInboundHandlerAdapter {
  channelRead(ctx, message) {
    ctx.write(message);
  }

  channelReadComplete(ctx) {
    ctx.flush();
  }
}

export class Hello extends SimpleChannelInboundHandler {
  channelRead0(ctx, message) {
    if (!(message instanceof HttpRequest)) return;
    const content = Unpooled.wrappedBuffer(GREETING);
    const response = new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.OK, content);
    response.headers().set('Content-Type', 'text/plain');
    response.headers().set('Content-Length', GREETING.length);
    response.headers().set('Connection', HttpUtil.isKeepAlive(message) ? 'keep-alive' : 'close');
    ctx.write(response);
  }

  channelReadComplete(ctx) {
    ctx.flush();
  }
}
