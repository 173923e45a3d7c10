import { InetSocketAddress } from 'netty-compat/modern';

/** Port 0 lets the system choose one. */
export const loopback = (port = 0) => new InetSocketAddress('127.0.0.1', port);
