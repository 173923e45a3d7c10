import { RuntimeException } from '../../../jdk/throwable.js';
import { CorruptedFrameException } from '../exceptions.js';
import type { HttpRequest, HttpResponse } from '../http/http-object.js';
import { WebSocketCloseStatus } from './websocket-close-status.js';

/** A peer has broken the protocol. `closeStatus` is what it is told. */
export class CorruptedWebSocketFrameException extends CorruptedFrameException {
  readonly #closeStatus: WebSocketCloseStatus;

  constructor(status?: WebSocketCloseStatus, message?: string | null, cause?: Error | null);
  constructor(status: WebSocketCloseStatus, cause: Error);
  constructor(
    status = WebSocketCloseStatus.PROTOCOL_ERROR,
    message?: string | Error | null,
    cause?: Error | null,
  ) {
    super(
      typeof message === 'string' ? message : status.reasonText(),
      message instanceof Error ? message : cause,
    );
    this.#closeStatus = status;
  }

  closeStatus(): WebSocketCloseStatus {
    return this.#closeStatus;
  }
}

/** An opening handshake has failed. */
export class WebSocketHandshakeException extends RuntimeException {}

export class WebSocketServerHandshakeException extends WebSocketHandshakeException {
  readonly #request: HttpRequest | null;

  constructor(message: string, request: HttpRequest | null = null) {
    super(message);
    this.#request = request;
  }

  /** The request that was refused. Its content may be released. */
  request(): HttpRequest | null {
    return this.#request;
  }
}

export class WebSocketClientHandshakeException extends WebSocketHandshakeException {
  readonly #response: HttpResponse | null;

  constructor(message: string, response: HttpResponse | null = null) {
    super(message);
    this.#response = response;
  }

  /** What the server answered, if it did. Its content may be released. */
  response(): HttpResponse | null {
    return this.#response;
  }
}
