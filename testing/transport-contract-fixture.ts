import assert from 'node:assert/strict';
import type { Class } from '../src/jdk/lang.js';
import type { SocketAddress } from '../src/jdk/socket-address.js';
import { ServerBootstrap } from '../src/modern/bootstrap/server-bootstrap.js';
import { ByteBuf } from '../src/modern/buffer/byte-buf.js';
import { Unpooled } from '../src/modern/buffer/unpooled.js';
import type { Channel } from '../src/modern/channel/channel.js';
import type { ChannelFuture } from '../src/modern/channel/channel-future.js';
import type { ChannelHandler } from '../src/modern/channel/channel-handler.js';
import type { ChannelHandlerContext } from '../src/modern/channel/channel-handler-context.js';
import { DefaultEventLoopGroup } from '../src/modern/channel/event-loop.js';
import type { ServerChannel } from '../src/modern/channel/server-channel.js';
import type { DatagramChannel } from '../src/modern/transport/socket/datagram-channel.js';

/**
 * - `back-pressure`: writes stop succeeding while the peer does not read.
 * - `bytes-only`: it carries bytes, in reads that `RCVBUF_ALLOCATOR` sizes, and refuses other messages.
 * - `half-close`: its channels are `DuplexChannel`s with `ALLOW_HALF_CLOSURE`.
 * - `immediate-writes`: a small write has succeeded when `flush` returns.
 */
export type TransportCapability = 'back-pressure' | 'bytes-only' | 'half-close' | 'immediate-writes';

export interface TransportDescription {
  newServer(): ServerChannel;
  newClient(): Channel;
  /** Given if the transport has datagrams. */
  newDatagram?(): DatagramChannel;
  /** An address that is free to bind, such as one with port 0. */
  newAddress(): SocketAddress;
  readonly capabilities?: readonly TransportCapability[];
}

export interface Case {
  readonly title: string;
  readonly needs?: TransportCapability;
  readonly check: (fixture: Fixture) => Promise<void>;
}

/** Records what happens to a channel, and lets a case wait for it. */
export class Probe<C extends Channel = Channel> implements ChannelHandler {
  readonly events: string[] = [];
  readonly messages: unknown[] = [];
  readonly errors: Error[] = [];
  byteCount = 0;
  #waiting: (() => void)[] = [];

  constructor(readonly channel: C) {
    channel.pipeline().addLast(this);
  }

  /** All bytes that were read, in order. */
  bytes(): Buffer {
    const buffers = this.messages.filter((message) => message instanceof ByteBuf);
    return Buffer.concat(buffers.map((buffer) => buffer.nioBuffer()));
  }

  lifeCycle(): string[] {
    return this.events.filter((event) => /^(un)?registered$|^(in)?active$/.test(event));
  }

  async until(condition: () => boolean): Promise<void> {
    while (!condition()) await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }

  saw(event: string): Promise<void> {
    return this.until(() => this.events.includes(event));
  }

  async receives(expected: string): Promise<void> {
    await this.until(() => this.byteCount >= expected.length);
    assert.equal(this.bytes().toString('latin1'), expected);
  }

  channelRegistered = (): void => this.#note('registered');
  channelActive = (): void => this.#note('active');
  channelReadComplete = (): void => this.#note('readComplete');
  channelInactive = (): void => this.#note('inactive');
  channelUnregistered = (): void => this.#note('unregistered');

  channelRead(_ctx: ChannelHandlerContext, message: unknown): void {
    this.messages.push(message);
    if (message instanceof ByteBuf) this.byteCount += message.readableBytes();
    this.#note('read');
  }

  channelWritabilityChanged(): void {
    this.#note(this.channel.isWritable() ? 'writable' : 'unwritable');
  }

  userEventTriggered(_ctx: ChannelHandlerContext, event: unknown): void {
    this.#note(String(event));
  }

  exceptionCaught(_ctx: ChannelHandlerContext, cause: Error): void {
    this.errors.push(cause);
    this.#note('exception');
  }

  #note(event: string): void {
    this.events.push(event);
    for (const wake of this.#waiting.splice(0)) wake();
  }
}

export interface Server {
  readonly channel: Channel;
  readonly address: SocketAddress;
  /** The next accepted channel. */
  accept(): Promise<Probe>;
}

/** The channels of one case. Shutting `group` down closes them all. */
export class Fixture {
  readonly group = new DefaultEventLoopGroup();

  constructor(readonly transport: TransportDescription) {}

  async register<C extends Channel>(channel: C): Promise<Probe<C>> {
    const probe = new Probe(channel);
    await this.group.register(channel).sync();
    return probe;
  }

  /** @param prepare sees each accepted channel before it becomes active. */
  async listen(
    prepare?: (child: Channel) => unknown,
    address = this.transport.newAddress(),
  ): Promise<Server> {
    const accepted: Probe[] = [];
    const waiting: ((probe: Probe) => void)[] = [];
    const bootstrap = new ServerBootstrap()
      .group(this.group)
      .channelFactory(() => this.transport.newServer())
      .childHandler((child: Channel) => {
        prepare?.(child);
        const probe = new Probe(child);
        if (waiting.length > 0) waiting.shift()?.(probe);
        else accepted.push(probe);
      });
    const channel = (await bootstrap.bind(address).sync()).channel();
    return {
      channel,
      address: present(channel.localAddress()),
      accept: async () => accepted.shift() ?? new Promise((resolve) => waiting.push(resolve)),
    };
  }

  async connect(address: SocketAddress): Promise<Probe> {
    const client = await this.register(this.transport.newClient());
    await client.channel.connect(address).sync();
    return client;
  }

  /** Both ends of a connection. `prepare` is for the accepted end. */
  async pair(prepare?: (child: Channel) => unknown): Promise<{ client: Probe; child: Probe }> {
    const server = await this.listen(prepare);
    const [client, child] = await Promise.all([this.connect(server.address), server.accept()]);
    await child.saw('active');
    return { client, child };
  }

  async bindDatagram(address = this.transport.newAddress()): Promise<Probe<DatagramChannel>> {
    const probe = await this.register(present(this.transport.newDatagram?.()));
    await probe.channel.bind(address).sync();
    return probe;
  }

  /** A round trip on another connection. What was on its way before has had the time to arrive. */
  async settle(): Promise<void> {
    const { client, child } = await this.pair();
    client.channel.writeAndFlush(text('?'));
    await child.receives('?');
    child.channel.close();
    await client.saw('unregistered');
  }
}

export function text(content: string): ByteBuf {
  return Unpooled.wrappedBuffer(Buffer.from(content, 'latin1'));
}

export function present<T>(value: T | null | undefined): T {
  assert.ok(value != null, 'expected a value');
  return value;
}

export async function failsWith<E extends Error>(future: ChannelFuture, type: Class<E>): Promise<E> {
  const cause = (await future.await()).cause();
  assert.ok(
    cause instanceof type,
    `expected ${type.name}, but the outcome was ${String(cause ?? 'success')}`,
  );
  return cause;
}

export function assertSameAddress(actual: SocketAddress | null, expected: SocketAddress | null): void {
  assert.ok(actual?.equals(expected), `${String(actual)} is not ${String(expected)}`);
}
