/** The twin of legacy/Handlers.java. */
import { ChannelBuffers, CharsetUtil, SimpleChannelHandler } from 'netty-compat/legacy';
import { EventRecorder } from 'netty-compat/testing';

export const bytes = (text) => ChannelBuffers.copiedBuffer(text, CharsetUtil.ISO_8859_1);
export const zeros = (length) => ChannelBuffers.wrappedBuffer(Buffer.alloc(length));
export const messageOf = (e) => e.getMessage();
export const textOf = (e) => e.getMessage().toString(CharsetUtil.ISO_8859_1);

export const echo = () => on('message', (ctx, e) => e.getChannel().write(messageOf(e), e.getRemoteAddress()));
/** Reacts to the events of one name, and then passes them on. */
export const on = (name, reaction) => intercept(name, reaction, true);
/** Reacts to the events of one name, and keeps them. */
export const instead = (name, reaction) => intercept(name, reaction, false);
export const passive = () => new SimpleChannelHandler();

export const progressLogger = (t) => ({
  operationProgressed: (future, amount, current, total) => t.log('progress', amount, current, total),
  operationComplete: (future) => t.log('complete', future),
});

/** The name that a recorder gives to an event. */
function nameOf(e, method) {
  const recorder = new EventRecorder({ describe: () => 'value' });
  recorder.legacyHandler('probe')[method]({ sendUpstream() {}, sendDownstream() {} }, e);
  return recorder.trace().events('probe')[0].split(' ')[0];
}

function intercept(name, reaction, passOn) {
  const passes = (ctx, e, method) => {
    if (nameOf(e, method) !== name) return true;
    reaction(ctx, e);
    return passOn;
  };
  return {
    handleUpstream(ctx, e) {
      if (passes(ctx, e, 'handleUpstream')) ctx.sendUpstream(e);
    },
    handleDownstream(ctx, e) {
      if (passes(ctx, e, 'handleDownstream')) ctx.sendDownstream(e);
    },
  };
}
