// Fetches an http or https URL, and writes the body out as it arrives: unchunked, unzipped, and no faster than
// the output takes it.
import type { Writable } from 'node:stream';
import {
  type Channel,
  type ChannelBuffer,
  type ChannelHandlerContext,
  ClientBootstrap,
  DefaultHttpRequest,
  type ExceptionEvent,
  HttpChunk,
  HttpClientCodec,
  HttpContentDecompressor,
  HttpMethod,
  HttpResponse,
  type HttpResponseStatus,
  HttpVersion,
  IllegalArgumentException,
  InetSocketAddress,
  type MessageEvent,
  NioClientSocketChannelFactory,
  PrematureChannelClosureException,
  SimpleChannelUpstreamHandler,
  SslContext,
} from 'netty-compat/legacy';
import { commandLine, fail, isMain } from './support.js';

interface Outcome {
  resolve(status: HttpResponseStatus): void;
  reject(cause: Error): void;
}

class ResponseHandler extends SimpleChannelUpstreamHandler {
  readonly #output: Writable;
  readonly #outcome: Outcome;
  #status: HttpResponseStatus | null = null;

  constructor(output: Writable, outcome: Outcome) {
    super();
    this.#output = output;
    this.#outcome = outcome;
  }

  /** A response has its whole body, or else chunks follow it. */
  override messageReceived(_ctx: ChannelHandlerContext, e: MessageEvent): void {
    const message = e.getMessage() as HttpResponse | HttpChunk;
    if (message instanceof HttpResponse) this.#status = message.getStatus();
    // An interim response, such as 103 Early Hints, comes before the real one.
    if (this.#status === null || this.#status.getCode() < 200) return;

    this.#print(e.getChannel(), message.getContent());
    if (message instanceof HttpChunk ? message.isLast() : !message.isChunked())
      this.#outcome.resolve(this.#status);
  }

  override exceptionCaught(_ctx: ChannelHandlerContext, e: ExceptionEvent): void {
    this.#outcome.reject(e.getCause());
  }

  /** After a whole response, this changes nothing. */
  override channelClosed(): void {
    this.#outcome.reject(new PrematureChannelClosureException('closed before the end of the response'));
  }

  #print(channel: Channel, content: ChannelBuffer): void {
    if (this.#output.write(content.toByteBuffer()) || !channel.isReadable()) return;
    channel.setReadable(false);
    this.#output.once('drain', () => channel.setReadable(true));
  }
}

/** Resolves with the status once the whole body has been written. `tls` says which servers to trust. */
export async function download(url: URL, output: Writable, tls?: SslContext): Promise<HttpResponseStatus> {
  const secure = url.protocol === 'https:';
  if (!secure && url.protocol !== 'http:')
    throw new IllegalArgumentException(`not an http or https URL: ${url.href}`);
  // A URL has an IPv6 address in brackets.
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const port = Number(url.port || (secure ? 443 : 80));

  await using bootstrap = new ClientBootstrap(new NioClientSocketChannelFactory());
  const pipeline = bootstrap.getPipeline();
  // Given the host, the handler checks the certificate against it.
  if (secure) pipeline.addLast('ssl', (tls ?? SslContext.newClientContext()).newHandler(host, port));
  pipeline.addLast('codec', new HttpClientCodec());
  pipeline.addLast('inflater', new HttpContentDecompressor());

  const request = new DefaultHttpRequest(HttpVersion.HTTP_1_1, HttpMethod.GET, url.pathname + url.search);
  request.headers().set('Host', url.host).set('Accept-Encoding', 'gzip').set('Connection', 'close');

  return await new Promise((resolve, reject) => {
    pipeline.addLast('handler', new ResponseHandler(output, { resolve, reject }));
    output.once('error', reject);
    bootstrap.connect(new InetSocketAddress(host, port)).addListener((connect) => {
      if (connect.isSuccess()) connect.getChannel().write(request);
    });
  });
}

async function main(): Promise<void> {
  const [url, trusted] = commandLine('URL [TRUSTED_CERTIFICATE]');
  const tls = trusted ? SslContext.newClientContext(trusted) : undefined;
  const status = await download(new URL(url), process.stdout, tls);
  console.error(status.toString());
  if (status.getCode() >= 400) process.exitCode = 1;
}

if (isMain(import.meta)) main().catch(fail);
