import * as legacy from 'netty-compat/legacy';
import * as modern from 'netty-compat/modern';
import { LEGACY, show } from './codecs.js';

/**
 * The messages that a rig of either API has received, each put together from its pieces, and its errors: those
 * thrown, and those in a decoder result. A message whose head is bad is left out.
 */
export function received(rig) {
  const messages = [];
  const errors = [...rig.errors];
  let foreign = '';
  for (const piece of rig.messages) {
    const failure = piece instanceof modern.HttpObject && piece.decoderResult().cause();
    if (failure) errors.push(failure);
    else if (typeof show(piece) === 'string') foreign += show(piece);
    else if (piece instanceof modern.HttpObject) addModern(messages, piece);
    else addLegacy(messages, piece);
  }
  return { messages, errors, foreign };
}

function begin(message) {
  const line = message.getUri ? `${message.getMethod()} ${message.getUri()}` : `${message.getStatus()}`;
  return { line, headers: message.headers().entries(), body: '', trailers: [], complete: false };
}

function addModern(messages, piece) {
  if (piece instanceof modern.HttpMessage) messages.push(begin(piece));
  if (piece instanceof modern.HttpContent) messages.at(-1).body += show(piece.content());
  if (piece instanceof modern.LastHttpContent) {
    Object.assign(messages.at(-1), { trailers: piece.trailingHeaders().entries(), complete: true });
  }
}

function addLegacy(messages, piece) {
  const isHead = piece instanceof legacy.HttpMessage;
  if (isHead) messages.push(begin(piece));
  const message = messages.at(-1);
  message.body += show(piece.getContent());
  message.complete = isHead ? !piece.isChunked() : piece.isLast();
  if (piece instanceof legacy.HttpChunkTrailer) message.trailers = piece.trailingHeaders().entries();
}

/** A request with its whole body, in the given API. */
export function wholeRequest(api, method, uri, body = '') {
  const args = [api.HttpVersion.HTTP_1_1, api.HttpMethod.valueOf(method), uri];
  if (api !== LEGACY) return new modern.DefaultFullHttpRequest(...args, api.buffer(body));
  const request = new legacy.DefaultHttpRequest(...args);
  request.setContent(api.buffer(body));
  return request;
}

/** A response with its whole body and its length, in the given API. */
export function wholeResponse(api, body = '', code = 200) {
  const args = [api.HttpVersion.HTTP_1_1, api.HttpResponseStatus.valueOf(code)];
  const content = api.buffer(body);
  const response =
    api === LEGACY
      ? new legacy.DefaultHttpResponse(...args)
      : new modern.DefaultFullHttpResponse(...args, content);
  if (api === LEGACY) response.setContent(content);
  response.headers().set('Content-Length', content.readableBytes());
  return response;
}

/** The head of a chunked response, a piece for each text, and the end with the trailers. */
export function chunkedResponse(api, texts, trailers = {}) {
  const head = new api.DefaultHttpResponse(api.HttpVersion.HTTP_1_1, api.HttpResponseStatus.OK);
  head.headers().set('Transfer-Encoding', 'chunked');
  const Piece = api.DefaultHttpChunk ?? api.DefaultHttpContent;
  const end = new (api.DefaultHttpChunkTrailer ?? api.DefaultLastHttpContent)();
  for (const [name, value] of Object.entries(trailers)) end.trailingHeaders().add(name, value);
  return [head, ...texts.map((text) => new Piece(api.buffer(text))), end];
}

export const newAggregator = (api, limit) => new (api.HttpChunkAggregator ?? api.HttpObjectAggregator)(limit);

/** The exception itself, or the one that an embedder or a 4.x codec has wrapped. */
export const rootCause = (error) => (error.cause ? rootCause(error.cause) : error);
