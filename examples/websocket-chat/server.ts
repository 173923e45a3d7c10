/**
 * A chat room and its page, written against the 3.x API.
 *
 *     npx tsx examples/websocket-chat/server.ts [port]
 */
import { readFileSync } from 'node:fs';
import {
  type Channel,
  ChannelBuffers,
  ChannelFutureListener,
  type ChannelHandlerContext,
  Channels,
  CloseWebSocketFrame,
  DefaultChannelGroup,
  DefaultHttpResponse,
  type ExceptionEvent,
  HttpChunkAggregator,
  HttpHeaders,
  HttpMethod,
  HttpRequest,
  HttpResponseStatus,
  HttpServerCodec,
  HttpVersion,
  InetSocketAddress,
  type MessageEvent,
  NioServerSocketChannelFactory,
  PingWebSocketFrame,
  PongWebSocketFrame,
  ServerBootstrap,
  SimpleChannelUpstreamHandler,
  TextWebSocketFrame,
  WebSocketFrameAggregator,
  WebSocketServerHandshakerFactory,
} from 'netty-compat/legacy';
import { isMain } from '../support.js';

const MAX_MESSAGE_BYTES = 4096;
const handshakers = new WebSocketServerHandshakerFactory(null, null, false, MAX_MESSAGE_BYTES);

const read = (name: string) => readFileSync(new URL(name, import.meta.url));
const files = new Map([
  ['/', { type: 'text/html; charset=UTF-8', bytes: read('index.html') }],
  ['/chat.js', { type: 'text/javascript; charset=UTF-8', bytes: read('chat.js') }],
]);

class Room {
  /** Any site can ask a visitor's browser to connect here, and only `Origin` gives it away. */
  readonly origins = new Set<string>();
  readonly #members = new DefaultChannelGroup('members');
  #guests = 0;

  /** @returns the new member's name. */
  join(channel: Channel): string {
    const name = `Guest ${++this.#guests}`;
    channel.write(new TextWebSocketFrame(JSON.stringify({ you: name })));
    this.#members.add(channel);
    this.say(null, `${name} joined`);
    channel.getCloseFuture().addListener(() => this.say(null, `${name} left`));
    return name;
  }

  say(from: string | null, text: string): void {
    const frame = new TextWebSocketFrame(JSON.stringify({ from, text }));
    for (const member of this.#members) {
      // A member that has stopped reading misses messages, which would otherwise pile up in memory.
      if (member.isConnected() && member.isWritable()) member.write(frame);
    }
  }
}

class ChatHandler extends SimpleChannelUpstreamHandler {
  readonly #room: Room;
  #name: string | null = null;

  constructor(room: Room) {
    super();
    this.#room = room;
  }

  override messageReceived(_ctx: ChannelHandlerContext, e: MessageEvent): void {
    const message = e.getMessage();
    const channel = e.getChannel();
    if (message instanceof HttpRequest) this.#answer(channel, message);
    else if (message instanceof TextWebSocketFrame) this.#room.say(this.#name, message.getText());
    else if (message instanceof CloseWebSocketFrame) sendAndClose(channel, message);
    else if (message instanceof PingWebSocketFrame && channel.isWritable()) {
      channel.write(new PongWebSocketFrame(message.getBinaryData()));
    }
  }

  override exceptionCaught(_ctx: ChannelHandlerContext, e: ExceptionEvent): void {
    e.getChannel().close();
  }

  #answer(channel: Channel, request: HttpRequest): void {
    if (request.getMethod() !== HttpMethod.GET)
      return respond(channel, HttpResponseStatus.METHOD_NOT_ALLOWED);
    if (request.getUri() !== '/chat') {
      const file = files.get(request.getUri());
      return respond(channel, file ? HttpResponseStatus.OK : HttpResponseStatus.NOT_FOUND, file);
    }
    if (!this.#room.origins.has(request.headers().get('Origin', '')))
      return respond(channel, HttpResponseStatus.FORBIDDEN);

    const handshaker = handshakers.newHandshaker(request);
    if (!handshaker) return void handshakers.sendUnsupportedWebSocketVersionResponse(channel);
    handshaker.handshake(channel, request);
    this.#name = this.#room.join(channel);
  }
}

function respond(
  channel: Channel,
  status: HttpResponseStatus,
  { type, bytes } = { type: 'text/plain', bytes: Buffer.from(status.toString()) },
): void {
  const response = new DefaultHttpResponse(HttpVersion.HTTP_1_1, status);
  response.headers().set('Content-Type', type).set('Connection', 'close');
  response
    .headers()
    .set('Content-Security-Policy', "default-src 'self'; style-src 'unsafe-inline'; frame-ancestors 'none'");
  HttpHeaders.setContentLength(response, bytes.length);
  response.setContent(ChannelBuffers.wrappedBuffer(bytes));
  sendAndClose(channel, response);
}

function sendAndClose(channel: Channel, message: unknown): void {
  channel.write(message).addListener(ChannelFutureListener.CLOSE);
}

/** Listens on the loopback interface. `stop` closes every connection. */
export function startChatServer(port: number): { port: number; stop(): Promise<unknown> } {
  const room = new Room();
  const bootstrap = new ServerBootstrap(new NioServerSocketChannelFactory());
  bootstrap.setPipelineFactory(() =>
    Channels.pipeline(
      new HttpServerCodec(),
      new HttpChunkAggregator(MAX_MESSAGE_BYTES),
      new WebSocketFrameAggregator(MAX_MESSAGE_BYTES),
      new ChatHandler(room),
    ),
  );
  const address = bootstrap
    .bind(new InetSocketAddress('127.0.0.1', port))
    .getLocalAddress() as InetSocketAddress;
  for (const host of ['127.0.0.1', 'localhost'])
    room.origins.add(new URL(`http://${host}:${address.getPort()}`).origin);
  return { port: address.getPort(), stop: () => bootstrap.releaseExternalResources() };
}

if (isMain(import.meta)) {
  const { port } = startChatServer(Number(process.argv[2] ?? 8080));
  console.log(`Open http://127.0.0.1:${port}/ in two windows.`);
}
