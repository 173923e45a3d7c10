import {
  AbstractChannel,
  AbstractChannelSink,
  ChannelState,
  Channels,
  DefaultChannelConfig,
  MessageEvent,
} from 'netty-compat/legacy';

/** The sink of a 3.x transport that is written on the public API alone. */
class PaperSink extends AbstractChannelSink {
  eventSunk(_pipeline, e) {
    e.getChannel().carryOut(e);
  }
}

/** A 3.x channel that notes its requests in `requests`, and grants them at once. */
export class PaperChannel extends AbstractChannel {
  requests = [];
  written = [];
  #config = new DefaultChannelConfig();
  #local = null;
  #remote = null;

  constructor(pipeline = Channels.pipeline(), parent = null) {
    super(parent, null, pipeline, new PaperSink());
  }

  getConfig = () => this.#config;
  isBound = () => this.#local !== null;
  isConnected = () => this.#remote !== null;
  getLocalAddress = () => this.#local;
  getRemoteAddress = () => this.#remote;

  carryOut(e) {
    this.requests.push(textOf(e));
    if (e instanceof MessageEvent) this.written.push(e.getMessage());
    else if (e.getState() === ChannelState.BOUND) this.#local = e.getValue();
    else if (e.getState() === ChannelState.CONNECTED) this.#remote = e.getValue();
    else if (e.getState() === ChannelState.INTEREST_OPS) this.setInternalInterestOps(e.getValue());
    else if (this.setClosed()) Channels.fireChannelClosed(this);
    e.getFuture().setSuccess();
  }
}

/** An event's text without its channel. */
function textOf(e) {
  return String(e).replace(/^\[id: .*?\] /, '');
}

export const paperChannel = (...handlers) => new PaperChannel(Channels.pipeline(...handlers));

/** A handler that passes everything on, and notes it in `seen`; downstream events with a `>`. */
export function witness(seen = [], prefix = '') {
  return {
    seen,
    handleUpstream(ctx, e) {
      seen.push(prefix + textOf(e));
      ctx.sendUpstream(e);
    },
    handleDownstream(ctx, e) {
      seen.push(`${prefix}>${textOf(e)}`);
      ctx.sendDownstream(e);
    },
  };
}

/** A handler that calls back for messages, and passes other events on. */
export function onMessage(callback) {
  return {
    handleUpstream: (ctx, e) =>
      e instanceof MessageEvent ? callback(e.getMessage(), ctx, e) : ctx.sendUpstream(e),
  };
}
