/** A channel of each API behind one face, on a manual clock, for handlers that both APIs have. */
import * as legacy from 'netty-compat/legacy';
import * as modern from 'netty-compat/modern';
import { ManualClock } from 'netty-compat/testing';

const { Channels, ChannelState, InetSocketAddress } = legacy;
const PEER = new InetSocketAddress('10.0.0.1', 5000);

const textOf = (message) => (message.readableBytes ? message.toString('latin1') : message);

/** Takes writes as a peer would: at once, or while `stalled`, on `drain`. */
class Rig {
  /** The messages that reached the transport, with buffers as text. */
  sent = [];
  /** What passed the last handler: messages as text, exceptions, and events of handlers' own. */
  received = [];
  exceptions = [];
  events = [];
  stalled = false;
  #unfinished = [];

  take(message, finish) {
    this.sent.push(textOf(message));
    if (this.stalled) this.#unfinished.push(finish);
    else finish(null);
  }

  drain(cause = null) {
    for (const finish of this.#unfinished.splice(0)) finish(cause);
  }

  /** Writes a message. The result's `outcome` becomes 'success' or the cause. */
  write(message) {
    const result = { outcome: 'pending', progress: [], future: null, done: null };
    result.done = new Promise((resolve) => {
      const operationComplete = (future) => resolve((result.outcome = this.causeOf(future) ?? 'success'));
      const operationProgressed = (_future, ...numbers) => result.progress.push(numbers);
      result.future = this.send(message, { operationComplete, operationProgressed });
    });
    return result;
  }
}

class ScriptedChannel extends legacy.AbstractChannel {
  #config = new legacy.DefaultChannelConfig();
  #peer;

  constructor(pipeline, rig, peer) {
    const sink = new (class extends legacy.AbstractChannelSink {
      eventSunk = (_pipeline, e) => e.getChannel().carryOut(e, rig);
    })();
    super(null, null, pipeline, sink);
    this.#peer = peer;
  }

  getConfig = () => this.#config;
  isBound = () => this.isOpen();
  isConnected = () => this.isOpen();
  getLocalAddress = () => null;
  getRemoteAddress = () => this.#peer;
  toString = () => '[ch]';

  carryOut(e, rig) {
    const future = e.getFuture();
    if (e instanceof legacy.MessageEvent) {
      if (!this.isOpen()) return future.setFailure(new legacy.ClosedChannelException());
      return rig.take(e.getMessage(), (cause) => {
        if (cause) return future.setFailure(cause);
        future.setSuccess();
        Channels.fireWriteComplete(this, 1);
      });
    }
    if (e.getState() === ChannelState.INTEREST_OPS) this.setInternalInterestOps(e.getValue());
    else if (e.getState() === ChannelState.OPEN) this.closeFromPeer();
    future.setSuccess();
  }

  closeFromPeer() {
    if (!this.setClosed()) return;
    Channels.fireChannelDisconnected(this);
    Channels.fireChannelUnbound(this);
    Channels.fireChannelClosed(this);
  }
}

export class LegacyRig extends Rig {
  static api = legacy;
  static label = '3.x';
  /** The state events that passed the last handler. */
  states = [];

  /** @param make is given a timer whose tick is 1 ms, and returns the handler. */
  constructor(make, { clock = new ManualClock(), peer = PEER } = {}) {
    super();
    this.clock = clock;
    this.timer = new legacy.HashedWheelTimer(clock, 1, legacy.TimeUnit.MILLISECONDS);
    this.handler = make(this.timer);
    const end = { handleUpstream: (_ctx, e) => void this.#note(e) };
    this.channel = new ScriptedChannel(Channels.pipeline(this.handler, end), this, peer);
    Channels.fireChannelOpen(this.channel);
    Channels.fireChannelConnected(this.channel, peer);
  }

  bytes = (text) => legacy.ChannelBuffers.copiedBuffer(text, 'latin1');
  causeOf = (future) => future.getCause();
  receive = (message) => Channels.fireMessageReceived(this.channel, message);
  isReading = () => this.channel.isReadable();
  setReading = (reading) => this.channel.setReadable(reading);
  setWritable = (writable) => this.channel.setUserDefinedWritability(31, writable);
  remove = () => this.channel.getPipeline().remove(this.handler);
  closeFromPeer = () => this.channel.closeFromPeer();
  /** One tick more than asked, since a timer's task runs at the end of its tick. */
  advance = (millis) => this.clock.advance(millis + 1);
  nextTurn = () => new Promise(setImmediate);

  send(message, listener) {
    const future = Channels.future(this.channel, true);
    future.addListener(listener);
    this.channel
      .getPipeline()
      .sendDownstream(new legacy.DownstreamMessageEvent(this.channel, future, message, null));
    return future;
  }

  #note(e) {
    if (e instanceof legacy.MessageEvent) this.received.push(textOf(e.getMessage()));
    else if (e instanceof legacy.ExceptionEvent) this.exceptions.push(e.getCause());
    else if (e instanceof legacy.ChannelStateEvent) this.states.push(e.toString().split(/[ :]/)[1]);
    else if (!(e instanceof legacy.WriteCompletionEvent)) this.events.push(e);
  }
}

export class ModernRig extends Rig {
  static api = modern;
  static label = '4.x';

  /** @param make is given the channel's event loop, and returns the handler. */
  constructor(make) {
    super();
    this.channel = new modern.EmbeddedChannel();
    this.clock = this.channel.eventLoop().clock();
    this.handler = make(this.channel.eventLoop());
    const transport = {
      write: (_ctx, message, promise) =>
        this.take(message, (cause) => (cause ? promise.tryFailure(cause) : promise.trySuccess())),
    };
    this.channel.pipeline().addLast(transport, this.handler, {
      channelRead: (_ctx, message) => void this.received.push(textOf(message)),
      exceptionCaught: (_ctx, cause) => void this.exceptions.push(cause),
      userEventTriggered: (_ctx, event) => void this.events.push(event),
    });
  }

  bytes = (text) => modern.Unpooled.copiedBuffer(text, 'latin1');
  causeOf = (future) => future.cause();
  receive = (message) => this.channel.pipeline().fireChannelRead(message).fireChannelReadComplete();
  isReading = () => this.channel.config().isAutoRead();
  setReading = (reading) => this.channel.config().setAutoRead(reading);
  remove = () => this.channel.pipeline().remove(this.handler);
  closeFromPeer = () => this.channel.close();
  advance = (millis) => this.clock.advance(millis);
  nextTurn = async () => this.channel.runPendingTasks();

  setWritable(writable) {
    this.channel.unsafe().outboundBuffer().setUserDefinedWritability(31, writable);
    this.channel.runPendingTasks();
  }

  send(message, listener) {
    return this.channel
      .pipeline()
      .writeAndFlush(message, this.channel.newProgressivePromise().addListener(listener));
  }
}

/** Declares a suite once for each API. It is given the rig's class and the API's exports. */
export function describeOnEachApi(title, suite) {
  for (const rig of [LegacyRig, ModernRig]) describe(`${title} (${rig.label})`, () => suite(rig, rig.api));
}
