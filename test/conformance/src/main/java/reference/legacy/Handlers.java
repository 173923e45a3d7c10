package reference.legacy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jboss.netty.buffer.*;
import org.jboss.netty.channel.*;

/** The small parts that 3.x scenarios are made of. The twin is legacy/handlers.ts. */
final class Handlers {
  interface Reaction {
    void to(ChannelHandlerContext ctx, ChannelEvent e) throws Exception;
  }

  private Handlers() {}

  static ChannelBuffer bytes(String text) {
    return ChannelBuffers.copiedBuffer(text, ISO_8859_1);
  }

  static ChannelBuffer zeros(int length) {
    return ChannelBuffers.wrappedBuffer(new byte[length]);
  }

  static Object messageOf(ChannelEvent e) {
    return ((MessageEvent) e).getMessage();
  }

  static String textOf(ChannelEvent e) {
    return ((ChannelBuffer) messageOf(e)).toString(ISO_8859_1);
  }

  static ChannelHandler echo() {
    return on("message", (ctx, e) -> e.getChannel().write(messageOf(e), ((MessageEvent) e).getRemoteAddress()));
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
    return new SimpleChannelHandler() {
      @Override
      public void exceptionCaught(ChannelHandlerContext ctx, ExceptionEvent e) {
        ctx.sendUpstream(e);
      }
    };
  }

  static ChannelFutureListener progressLogger(LegacyRun t) {
    return new ChannelFutureProgressListener() {
      @Override
      public void operationProgressed(ChannelFuture future, long amount, long current, long total) {
        t.log("progress", amount, current, total);
      }

      @Override
      public void operationComplete(ChannelFuture future) {
        t.log("complete", future);
      }
    };
  }

  static String nameOf(ChannelEvent e, boolean up) {
    if (e instanceof MessageEvent) return up ? "message" : ">write";
    if (e instanceof WriteCompletionEvent) return "writeComplete";
    if (e instanceof ExceptionEvent) return "exception";
    if (e instanceof ChildChannelStateEvent child) return child.getChildChannel().isOpen() ? "childOpen" : "childClosed";
    if (!(e instanceof ChannelStateEvent state)) return up ? "event" : ">event";
    boolean on = state.getValue() != null && !Boolean.FALSE.equals(state.getValue());
    return switch (state.getState()) {
      case OPEN -> up ? (on ? "open" : "closed") : (on ? ">open" : ">close");
      case BOUND -> up ? (on ? "bound" : "unbound") : (on ? ">bind" : ">unbind");
      case CONNECTED -> up ? (on ? "connected" : "disconnected") : (on ? ">connect" : ">disconnect");
      case INTEREST_OPS -> up ? "interestChanged" : ">interestOps";
    };
  }

  private static ChannelHandler intercept(String name, Reaction reaction, boolean passOn) {
    return new SimpleChannelHandler() {
      @Override
      public void handleUpstream(ChannelHandlerContext ctx, ChannelEvent e) throws Exception {
        if (passes(ctx, e, true)) ctx.sendUpstream(e);
      }

      @Override
      public void handleDownstream(ChannelHandlerContext ctx, ChannelEvent e) throws Exception {
        if (passes(ctx, e, false)) ctx.sendDownstream(e);
      }

      private boolean passes(ChannelHandlerContext ctx, ChannelEvent e, boolean up) throws Exception {
        if (!nameOf(e, up).equals(name)) return true;
        reaction.to(ctx, e);
        return passOn;
      }
    };
  }
}
