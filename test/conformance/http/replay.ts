/** Does with this library what the classes in `reference.http` do with Netty 3, and notes it in the same words. */
import * as netty from 'netty-compat/legacy';
import { LEGACY, show } from '../../support/codecs.js';

const { HttpChunk, HttpHeaders, HttpMethod, HttpResponseStatus, HttpVersion } = netty;

export const list = (items) => `[${[...items].join(', ')}]`;
const entries = (headers) => list(headers.entries().map((entry) => `${entry.getKey()}=${entry.getValue()}`));

function describe(message) {
  if (message instanceof netty.HttpMessage) {
    const start =
      message instanceof netty.HttpRequest ? [message.getMethod(), message.getUri()] : [message.getStatus()];
    const form = message.isChunked() ? 'chunked' : 'whole';
    return [
      ...start,
      message.getProtocolVersion(),
      entries(message.headers()),
      form,
      show(message.getContent()),
    ].join('|');
  }
  if (message === HttpChunk.LAST_CHUNK) return 'LAST_CHUNK';
  if (message instanceof netty.HttpChunkTrailer) return `trailer ${entries(message.trailingHeaders())}`;
  if (message instanceof HttpChunk)
    return `${message.isLast() ? 'last chunk' : 'chunk'} ${show(message.getContent())}`;
  return `bytes ${show(message)}`;
}

/** Notes what a handler throws, which an embedder's pipeline would throw on through the handlers before it. */
function reporting(seen, handler) {
  const guarded = (method, passOn) => (ctx, e) => {
    try {
      return handler[method] ? handler[method](ctx, e) : ctx[passOn](e);
    } catch (thrown) {
      seen.push(`!${thrown.name}`);
    }
  };
  return {
    handleUpstream: guarded('handleUpstream', 'sendUpstream'),
    handleDownstream: guarded('handleDownstream', 'sendDownstream'),
  };
}

function rigFor(seen, handlers) {
  const rig = LEGACY.rig(...handlers.map((handler) => reporting(seen, handler)));
  rig.pipeline.addFirst('bottom', {
    handleDownstream: (ctx, e) =>
      void (e instanceof netty.MessageEvent
        ? seen.push(`> ${describe(e.getMessage())}`)
        : ctx.sendDownstream(e)),
  });
  rig.record = (message) => seen.push(describe(message));
  rig.recordError = (error) => seen.push(`!${error.name}`);
  return rig;
}

const LIMITS = [48, 96, 8];

const decoding = (handlers) => (steps, seen) => {
  const rig = rigFor(seen, handlers());
  for (const step of steps) {
    if (step === '<close>') rig.finish();
    else if (!step.startsWith('>')) rig.read(step);
    else
      rig.write(new netty.DefaultHttpRequest(HttpVersion.HTTP_1_1, HttpMethod.valueOf(step.slice(1)), '/'));
  }
};

const makers = {
  request: (version, method, uri) =>
    new netty.DefaultHttpRequest(HttpVersion.valueOf(version), HttpMethod.valueOf(method), uri),
  response: (version, code, phrase) =>
    new netty.DefaultHttpResponse(HttpVersion.valueOf(version), new HttpResponseStatus(Number(code), phrase)),
  chunk: (text) => new netty.DefaultHttpChunk(LEGACY.buffer(text)),
  trailer: () => new netty.DefaultHttpChunkTrailer(),
  last: () => HttpChunk.LAST_CHUNK,
  bytes: LEGACY.buffer,
};

const scripted = (handlers) => (steps, seen) => {
  const rig = rigFor(seen, handlers());
  let message;
  for (const [command, ...args] of steps.map((step) => step.split('|'))) {
    if (command in makers) message = makers[command](...args);
    else if (command === 'header') message.addHeader(...args);
    else if (command === 'content') message.setContent(LEGACY.buffer(args[0]));
    else if (command === 'chunked') message.setChunked(true);
    else if (command === 'read') rig.read(args[0]);
    else rig.write(message);
  }
};

const querying =
  (...settings) =>
  ([text], seen) => {
    const decoder = new netty.QueryStringDecoder(text, ...settings);
    seen.push(decoder.getPath());
    for (const [name, values] of decoder.getParameters()) seen.push(`${name} -> ${list(values)}`);
  };

function helpers([head], seen) {
  const [version, ...fields] = head.split('|');
  const request = makers.request(version, 'GET', '/');
  for (let i = 0; i < fields.length; i += 2) request.headers().add(fields[i], fields[i + 1]);
  seen.push(request.toString(), `${list(request.headers().names())} ${HttpHeaders.getHost(request)}`);
  const answers = [
    HttpHeaders.isKeepAlive(request),
    HttpHeaders.is100ContinueExpected(request),
    HttpHeaders.isTransferEncodingChunked(request),
    HttpHeaders.getContentLength(request, -1),
    HttpHeaders.getIntHeader(request, 'Content-Length', -1),
  ];
  seen.push(answers.join(' '));
  for (const on of [true, false]) {
    HttpHeaders.setKeepAlive(request, on);
    HttpHeaders.set100ContinueExpected(request, on);
    seen.push(entries(request.headers()));
  }
  HttpHeaders.setTransferEncodingChunked(request);
  seen.push(entries(request.headers()));
  seen.push(String(HttpHeaders.getContentLength(request)));
}

/** For each kind of case, a function of its input that adds to `seen`. */
export const experiments = {
  request: decoding(() => [new netty.HttpRequestDecoder(...LIMITS)]),
  response: decoding(() => [new netty.HttpResponseDecoder(...LIMITS)]),
  client: decoding(() => [new netty.HttpClientCodec(...LIMITS, true)]),
  'aggregated request': decoding(() => [
    new netty.HttpRequestDecoder(...LIMITS),
    new netty.HttpChunkAggregator(16),
  ]),
  'aggregated response': decoding(() => [
    new netty.HttpResponseDecoder(...LIMITS),
    new netty.HttpChunkAggregator(16),
  ]),
  'request encoder': scripted(() => [new netty.HttpRequestEncoder()]),
  'response encoder': scripted(() => [new netty.HttpResponseEncoder()]),
  compressor: scripted(() => [new netty.HttpRequestDecoder(), new netty.HttpContentCompressor(0)]),
  decompressor: scripted(() => [new netty.HttpResponseDecoder(), new netty.HttpContentDecompressor()]),
  query: querying(),
  form: querying(false),
  'three in GBK': querying('GBK', true, 3),
  helpers,

  constants([name], seen) {
    const type = HttpHeaders[name] ?? netty[name];
    for (const key of Object.keys(type).sort()) seen.push(`${key}=${type[key]}`);
  },

  method([text], seen) {
    const method = HttpMethod.valueOf(text);
    seen.push(`${method} ${method.hashCode()} ${new HttpMethod(text)}`);
  },

  version([text], seen) {
    const v = HttpVersion.valueOf(text);
    seen.push(
      [
        v,
        v.getProtocolName(),
        v.getMajorVersion(),
        v.getMinorVersion(),
        v.isKeepAliveDefault(),
        v.hashCode(),
      ].join(' '),
    );
  },

  status: ([code], seen) => seen.push(HttpResponseStatus.valueOf(Number(code)).toString()),

  describe(_input, seen) {
    const response = makers.response('HTTP/1.1', 200, 'OK');
    response.headers().add('A', 1);
    seen.push(response.toString());
  },

  date([text], seen) {
    const format = netty.HttpHeaderDateFormat.get();
    seen.push(format.format(format.parse(text)));
  },

  'query encoder'([text], seen) {
    for (const path of ['/p', '/p?x=1']) {
      const encoder = new netty.QueryStringEncoder(path);
      seen.push(encoder.toString());
      encoder.addParam(text, text);
      encoder.addParam('n', '1');
      seen.push(encoder.toString());
    }
  },
};
