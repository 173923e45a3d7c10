/** The counterpart of `reference.http.Cookies`. */
import { cookie, CookieDecoder, CookieEncoder, DefaultCookie } from 'netty-compat/legacy';
import { list } from './replay.js';

const setters = {
  wrap: (c) => c.setWrap(true),
  maxAge: (c, value) => c.setMaxAge(Number(value)),
  path: (c, value) => c.setPath(value),
  domain: (c, value) => c.setDomain(value),
  secure: (c) => c.setSecure(true),
  httpOnly: (c) => c.setHttpOnly(true),
  version: (c, value) => c.setVersion(Number(value)),
  comment: (c, value) => c.setComment(value),
  commentUrl: (c, value) => c.setCommentUrl(value),
  port: (c, value) => c.setPorts(90, Number(value)),
  discard: (c) => c.setDiscard(true),
};

function build(spec) {
  const [name, value, ...attributes] = spec.split('|');
  const built = new DefaultCookie(name, value);
  for (let i = 0; i < attributes.length; i += 2) setters[attributes[i]](built, attributes[i + 1]);
  return built;
}

const timeless = (header) => header.replace(/Expires=\w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT/, 'Expires=<date>');
const join = (...parts) => parts.map((part) => (part === false ? '' : String(part))).join('|');

function describe(c) {
  if (c === null) return 'null';
  const age = c.maxAge() === -(2 ** 31) ? 'session' : c.maxAge() < -1000 ? 'past' : c.maxAge();
  return join(
    c.name(),
    c.value(),
    c.wrap() && 'wrap',
    c.domain(),
    c.path(),
    age,
    c.isSecure() && 'secure',
    c.isHttpOnly() && 'httpOnly',
  );
}

const describeOld = (c) =>
  join(
    describe(c),
    c.getVersion(),
    c.getComment(),
    c.getCommentUrl(),
    list(c.getPorts()),
    c.isDiscard() && 'discard',
  );

export const cookieExperiments = { cookie: ([spec], seen) => seen.push(build(spec).toString()) };

for (const mode of ['LAX', 'STRICT']) {
  const strict = mode === 'STRICT';
  const oldEncoder = (server) => (specs, seen) => {
    const encoder = new CookieEncoder(server, strict);
    for (const built of specs.map(build)) encoder.addCookie(built);
    seen.push(timeless(encoder.encode()));
    encoder.addCookie('next', '1');
    seen.push(encoder.encode());
  };
  const kinds = {
    'old decoder': ([header], seen) =>
      seen.push(...Array.from(new CookieDecoder(strict).decode(header), describeOld)),
    'server decoder': ([header], seen) =>
      seen.push(...Array.from(cookie.ServerCookieDecoder[mode].decode(header), describe)),
    'client decoder': ([header], seen) =>
      seen.push(describe(cookie.ClientCookieDecoder[mode].decode(header))),
    'old server encoder': oldEncoder(true),
    'old client encoder': oldEncoder(false),
    'server encoder': (specs, seen) =>
      seen.push(...cookie.ServerCookieEncoder[mode].encode(specs.map(build)).map(timeless)),
    'client encoder': (specs, seen) =>
      seen.push(String(cookie.ClientCookieEncoder[mode].encode(specs.map(build)))),
  };
  for (const [kind, experiment] of Object.entries(kinds))
    cookieExperiments[`${mode.toLowerCase()} ${kind}`] = experiment;
}
