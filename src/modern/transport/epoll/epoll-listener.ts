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
    // The last two concern a connection that ended while it waited, not this socket.
    if (sys.mustRetry(fd) || fd === ERROR.CONNABORTED || fd === ERROR.PROTO) return null;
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
