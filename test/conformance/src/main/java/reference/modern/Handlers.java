package reference.modern;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.netty.buffer.*;
import io.netty.channel.*;
import io.netty.channel.socket.DatagramPacket;
import java.net.InetSocketAddress;
import java.net.SocketAddress;

/** The small parts that 4.x scenarios are made of. The twin is modern/handlers.ts. */
final class Handlers {
  /** Gets the event's message, cause or user event; for an operation other than a write, its promise. */
  interface Reaction {
    void to(ChannelHandlerContext ctx, Object argument) throws Exception;
  }

  /** Returns whether to pass the event on. */
  interface Filter {
    boolean passes(String name, ChannelHandlerContext ctx, Object argument) throws Exception;
  }

  private Handlers() {}

  static ByteBuf bytes(String text) {
    return Unpooled.copiedBuffer(text, ISO_8859_1);
  }

  static ByteBuf zeros(int length) {
    return Unpooled.wrappedBuffer(new byte[length]);
  }

  static DatagramPacket packet(ByteBuf content, Channel recipient) {
    return new DatagramPacket(content, (InetSocketAddress) recipient.localAddress());
  }

  static ChannelHandler echo() {
    return instead("read", (ctx, message) ->
        ctx.writeAndFlush(message instanceof DatagramPacket p ? new DatagramPacket(p.content(), p.sender()) : message));
  }

  /** Reacts to the events of one name, and then passes them on. */
  static ChannelHandler on(String name, Reaction reaction) {
    return intercept(name, reaction, true);
  }

  /** Reacts to the events of one name, and keeps them. */
  static ChannelHandler instead(String name, Reaction reaction) {
    return intercept(name, reaction, false);
  }

  static ChannelHandler passive() {
    return new ChannelInboundHandlerAdapter();
  }

  private static ChannelHandler intercept(String wanted, Reaction reaction, boolean passOn) {
    return new Filtering((name, ctx, argument) -> {
      if (!name.equals(wanted)) return true;
      reaction.to(ctx, argument);
      return passOn;
    });
  }

  @ChannelHandler.Sharable
  static final class Filtering extends ChannelDuplexHandler {
    private final Filter filter;

    Filtering(Filter filter) {
      this.filter = filter;
    }

    @Override
    public void channelRegistered(ChannelHandlerContext ctx) throws Exception {
      if (filter.passes("registered", ctx, null)) ctx.fireChannelRegistered();
    }

    @Override
    public void channelUnregistered(ChannelHandlerContext ctx) throws Exception {
      if (filter.passes("unregistered", ctx, null)) ctx.fireChannelUnregistered();
    }

    @Override
    public void channelActive(ChannelHandlerContext ctx) throws Exception {
      if (filter.passes("active", ctx, null)) ctx.fireChannelActive();
    }

    @Override
    public void channelInactive(ChannelHandlerContext ctx) throws Exception {
      if (filter.passes("inactive", ctx, null)) ctx.fireChannelInactive();
    }

    @Override
    public void channelRead(ChannelHandlerContext ctx, Object message) throws Exception {
      if (filter.passes("read", ctx, message)) ctx.fireChannelRead(message);
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext ctx) throws Exception {
      if (filter.passes("readComplete", ctx, null)) ctx.fireChannelReadComplete();
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext ctx) throws Exception {
      if (filter.passes("writabilityChanged", ctx, null)) ctx.fireChannelWritabilityChanged();
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext ctx, Object event) throws Exception {
      if (filter.passes("event", ctx, event)) ctx.fireUserEventTriggered(event);
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) throws Exception {
      if (filter.passes("exception", ctx, cause)) ctx.fireExceptionCaught(cause);
    }

    @Override
    public void bind(ChannelHandlerContext ctx, SocketAddress local, ChannelPromise promise) throws Exception {
      if (filter.passes(">bind", ctx, promise)) ctx.bind(local, promise);
    }

    @Override
    public void connect(ChannelHandlerContext ctx, SocketAddress remote, SocketAddress local, ChannelPromise promise) throws Exception {
      if (filter.passes(">connect", ctx, promise)) ctx.connect(remote, local, promise);
    }

    @Override
    public void disconnect(ChannelHandlerContext ctx, ChannelPromise promise) throws Exception {
      if (filter.passes(">disconnect", ctx, promise)) ctx.disconnect(promise);
    }

    @Override
    public void close(ChannelHandlerContext ctx, ChannelPromise promise) throws Exception {
      if (filter.passes(">close", ctx, promise)) ctx.close(promise);
    }

    @Override
    public void deregister(ChannelHandlerContext ctx, ChannelPromise promise) throws Exception {
      if (filter.passes(">deregister", ctx, promise)) ctx.deregister(promise);
    }

    @Override
    public void read(ChannelHandlerContext ctx) throws Exception {
      if (filter.passes(">read", ctx, null)) ctx.read();
    }

    @Override
    public void write(ChannelHandlerContext ctx, Object message, ChannelPromise promise) throws Exception {
      if (filter.passes(">write", ctx, message)) ctx.write(message, promise);
    }

    @Override
    public void flush(ChannelHandlerContext ctx) throws Exception {
      if (filter.passes(">flush", ctx, null)) ctx.flush();
    }
  }
}
