import type * as Fs from 'node:fs';
import { resolve } from 'node:path';
import { lazyModule } from '../../../jdk/lazy-module.js';
import type { SocketAddress } from '../../../jdk/socket-address.js';
import type { ListenerDriver } from '../driver.js';
import { DomainSocketAddress } from '../socket/domain-socket-address.js';
import { checked } from '../system-errors.js';
import { ERROR, LEVEL, SO } from './abi.js';
import { EpollSocket } from './epoll-socket.js';
import { createStreamSocket, EpollStream } from './epoll-stream.js';
import { addressArea, takeAddress } from './sockaddr.js';
import { presetOption } from './socket-options.js';
import * as sys from './syscalls.js';

const fs = lazyModule<typeof Fs>('node:fs');

/** Linux's `accept` also reports what befell a connection while it waited. The next one may be sound. */
// prettier-ignore
const CONNECTION_ERRORS: readonly number[] = [
  ERROR.CONNABORTED, ERROR.HOSTDOWN, ERROR.HOSTUNREACH, ERROR.NETDOWN, ERROR.NETUNREACH, ERROR.NONET,
  ERROR.NOPROTOOPT, ERROR.OPNOTSUPP, ERROR.PROTO,
];

export class EpollListener extends EpollSocket implements ListenerDriver {
  #file: string | null = null;

  listen(address: SocketAddress, backlog: number): void {
    this.bind(address);
    if (address instanceof DomainSocketAddress && !address.path().includes('\0')) {
      this.#file = resolve(address.path());
    }
    checked(sys.listen(this.fd, backlog), 'bind');
  }

  accept(): EpollStream | null {
    const fd = sys.accept(this.fd, addressArea);
    if (sys.mustRetry(fd) || CONNECTION_ERRORS.includes(fd)) return null;
    return EpollStream.accepted(checked(fd, 'socket'), this.domain, takeAddress());
  }

  override close(): void {
    super.close();
    if (this.#file !== null) fs().rmSync(this.#file, { force: true });
  }

  protected create(): number {
    const fd = createStreamSocket(this.domain);
    if (fd >= 0) presetOption(fd, LEVEL.SOCKET, SO.REUSEADDR, 1);
    return fd;
  }
}
