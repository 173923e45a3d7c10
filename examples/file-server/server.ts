// Serves the files of a folder over HTTPS, with GET and HEAD. A file of any size takes little memory.
import { realpathSync } from 'node:fs';
import {
  type Channel,
  type ChannelFuture,
  ChannelFutureListener,
  type ChannelHandlerContext,
  Channels,
  ChunkedFile,
  ChunkedWriteHandler,
  DefaultHttpResponse,
  type ExceptionEvent,
  ExecutionHandler,
  HttpHeaders,
  HttpMethod,
  HttpRequest,
  HttpRequestDecoder,
  type HttpResponse,
  HttpResponseEncoder,
  HttpResponseStatus,
  HttpVersion,
  IllegalArgumentException,
  type MessageEvent,
  NioServerSocketChannelFactory,
  OrderedMemoryAwareThreadPoolExecutor,
  SelfSignedCertificate,
  ServerBootstrap,
  SimpleChannelUpstreamHandler,
  SslContext,
  TooLongFrameException,
} from 'netty-compat/legacy';
import {
  announce,
  CloseOnException,
  commandLine,
  isMain,
  loopback,
  type Server,
  serving,
} from '../support.js';
import { openInside } from './folder.js';

const CHUNK_SIZE = 64 * 1024;

/** It stands behind an `ExecutionHandler`, so that pipelined requests are answered one after another. */
class FileHandler extends SimpleChannelUpstreamHandler {
  readonly #root: string;

  constructor(root: string) {
    super();
    this.#root = root;
  }

  override async messageReceived(_ctx: ChannelHandlerContext, e: MessageEvent): Promise<void> {
    const request = e.getMessage();
    const channel = e.getChannel();
    if (!(request instanceof HttpRequest) || !channel.isConnected()) return;

    const sent = await this.#answer(channel, request);
    await sent.await();
    if (!sent.isSuccess() || !HttpHeaders.isKeepAlive(request)) channel.close();
  }

  override exceptionCaught(ctx: ChannelHandlerContext, e: ExceptionEvent): void {
    const cause = e.getCause();
    const malformed = cause instanceof IllegalArgumentException || cause instanceof TooLongFrameException;
    if (!malformed || !e.getChannel().isConnected()) return ctx.sendUpstream(e);
    e.getChannel()
      .write(newResponse(HttpResponseStatus.BAD_REQUEST, false))
      .addListener(ChannelFutureListener.CLOSE);
  }

  /** @returns the future of the last write. */
  async #answer(channel: Channel, request: HttpRequest): Promise<ChannelFuture> {
    const keepAlive = HttpHeaders.isKeepAlive(request);
    const method = request.getMethod();
    if (method !== HttpMethod.GET && method !== HttpMethod.HEAD) {
      const refusal = newResponse(HttpResponseStatus.METHOD_NOT_ALLOWED, keepAlive);
      refusal.headers().set('Allow', 'GET, HEAD');
      return channel.write(refusal);
    }

    const file = await openInside(this.#root, request.getUri());
    if (file instanceof HttpResponseStatus) return channel.write(newResponse(file, keepAlive));

    const response = newResponse(HttpResponseStatus.OK, keepAlive);
    response.headers().set('Content-Type', file.type).set('Content-Length', file.size);
    const head = channel.write(response);
    // The ChunkedWriteHandler closes the file, however the write ends.
    if (method === HttpMethod.GET)
      return channel.write(new ChunkedFile(file.handle, 0, file.size, CHUNK_SIZE));
    await file.handle.close();
    return head;
  }
}

function newResponse(status: HttpResponseStatus, keepAlive: boolean): HttpResponse {
  const response = new DefaultHttpResponse(HttpVersion.HTTP_1_1, status);
  response
    .headers()
    .set('Content-Length', 0)
    .set('Connection', keepAlive ? 'keep-alive' : 'close');
  return response;
}

export function startFileServer(port: number, folder: string, tls: SslContext): Server {
  const handler = new FileHandler(realpathSync.native(folder));
  // A place in the pool costs no thread. Each is a download in progress, and so an open file.
  const execution = new ExecutionHandler(new OrderedMemoryAwareThreadPoolExecutor(512, 1 << 16, 1 << 24));
  const bootstrap = new ServerBootstrap(new NioServerSocketChannelFactory());
  bootstrap.setPipelineFactory(() => {
    const pipeline = Channels.pipeline();
    pipeline.addLast('ssl', tls.newHandler());
    pipeline.addLast('decoder', new HttpRequestDecoder());
    pipeline.addLast('encoder', new HttpResponseEncoder());
    pipeline.addLast('chunks', new ChunkedWriteHandler());
    pipeline.addLast('execution', execution);
    pipeline.addLast('files', handler);
    pipeline.addLast('errors', new CloseOnException());
    return pipeline;
  });
  bootstrap.setOption('child.tcpNoDelay', true);
  return serving(bootstrap.bind(loopback(port)), bootstrap, execution);
}

if (isMain(import.meta)) {
  const [folder, port = 8443] = commandLine('FOLDER [PORT]');
  const identity = new SelfSignedCertificate('localhost');
  const tls = SslContext.newServerContext(identity.certificate(), identity.privateKey());
  announce(startFileServer(Number(port), folder, tls));
  console.log(`Its certificate, for clients to trust: ${identity.certificate()}`);
  // Unlike a signal, an exit deletes the files of the certificate.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit());
}
