/** What the examples share, so that each can keep to its subject. */
import { existsSync, realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  type Channel,
  type ChannelHandlerContext,
  type ChannelStateEvent,
  type ExceptionEvent,
  type ExternalResourceReleasable,
  InetSocketAddress,
  InternalLoggerFactory,
  SimpleChannelUpstreamHandler,
} from 'netty-compat/legacy';

/** Whether a module is the program that was started, rather than one that a test imported. */
export function isMain(meta: ImportMeta): boolean {
  const [, program = ''] = process.argv;
  return existsSync(program) && realpathSync(program) === fileURLToPath(meta.url);
}

export const logger = InternalLoggerFactory.getInstance('example');

/** The examples serve this machine alone. `new InetSocketAddress(port)` would serve every interface. */
export const loopback = (port: number): InetSocketAddress => new InetSocketAddress('127.0.0.1', port);

/** A server that has been started. `await using` stops it. */
export interface Server extends AsyncDisposable {
  readonly port: number;
}

/** The handle of a bound channel. Disposing of it releases the resources, in order. */
export function serving(channel: Channel, ...resources: ExternalResourceReleasable[]): Server {
  return {
    port: (channel.getLocalAddress() as InetSocketAddress).getPort(),
    async [Symbol.asyncDispose]() {
      for (const resource of resources) await resource.releaseExternalResources();
    },
  };
}

/** Ends a pipeline: it logs an exception that no other handler took, and closes the channel. */
export class CloseOnException extends SimpleChannelUpstreamHandler {
  override exceptionCaught(_ctx: ChannelHandlerContext, e: ExceptionEvent): void {
    logger.warn(`Closing ${e.getChannel().toString()}: ${e.getCause().toString()}`);
    e.getChannel().close();
  }
}

/**
 * Suspends a channel's reads while its own writes pile up. Without this, a peer that sends requests and never
 * reads the answers fills the server's memory.
 */
export class ReadWhileWritable extends SimpleChannelUpstreamHandler {
  override channelInterestChanged(ctx: ChannelHandlerContext, e: ChannelStateEvent): void {
    e.getChannel().setReadable(e.getChannel().isWritable());
    ctx.sendUpstream(e);
  }
}

/** The words of the command line. It ends the program unless they fit `usage`, such as `HOST PORT [NAME]`. */
export function commandLine(usage: string): string[] {
  const words = process.argv.slice(2);
  const names = usage.split(' ');
  const required = names.filter((name) => !name.startsWith('[')).length;
  const fits = (word: string, i: number) =>
    !names[i].includes('PORT') || (/^\d+$/.test(word) && +word < 65536);
  if (words.length >= required && words.length <= names.length && words.every(fits)) return words;
  console.error(`Arguments: ${usage}`);
  process.exit(2);
}

/** Ends the program with an error that is no bug of its own, such as a refused connection. */
export function fail(error: unknown): never {
  console.error(String(error));
  process.exit(1);
}

/** Runs a server on the port of the command line, or else on `defaultPort`. */
export async function runServer(
  defaultPort: number,
  start: (port: number) => Server | Promise<Server>,
): Promise<void> {
  const [port = defaultPort] = commandLine('[PORT]');
  announce(await start(Number(port)));
}

export function announce({ port }: Server): void {
  console.log(`Listening on 127.0.0.1:${port}`);
}
