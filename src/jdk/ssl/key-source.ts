import type { KeyObject } from 'node:crypto';
import { FileNotFoundException } from '../exceptions.js';
import { asBuffer } from '../io/bytes.js';
import type { InputStream } from '../io/streams.js';
import { checkNotNull } from '../preconditions.js';
import { toThrowable } from '../throwable.js';
import { UnrecoverableKeyException } from './exceptions.js';
import { crypto, fs } from './modules.js';

/** Where Java takes a `File` or an `InputStream` of keys: a path, a `file:` URL, PEM text, bytes or a stream. */
export type KeySource = string | URL | Uint8Array | InputStream;

/** Java's `char[]`, or simply a string. */
export type Password = string | readonly string[] | null;

export type PrivateKey = KeyObject;
export type PublicKey = KeyObject;

export function passwordText(password: Password | undefined): string {
  return typeof password === 'string' ? password : (password?.join('') ?? '');
}

export function readKeySource(source: KeySource): Buffer {
  checkNotNull(source, 'source');
  if (source instanceof Uint8Array) return asBuffer(source);
  if (typeof source === 'string' && source.includes('-----BEGIN ')) return Buffer.from(source);
  return typeof source === 'string' || source instanceof URL ? readFile(source) : readStream(source);
}

/** Reads a PEM key: PKCS#8, PKCS#1 or SEC 1, encrypted or not. */
export function readPrivateKey(source: KeySource | PrivateKey, password?: Password): PrivateKey {
  if (source instanceof crypto().KeyObject) return source;
  const key = readKeySource(source);
  try {
    return crypto().createPrivateKey({ key, passphrase: passwordText(password) });
  } catch (thrown) {
    const reason = key.includes('ENCRYPTED') ? 'the password is wrong or missing' : 'no PEM key was found';
    throw new UnrecoverableKeyException(`cannot read the private key: ${reason}`, toThrowable(thrown));
  }
}

function readFile(path: string | URL): Buffer {
  try {
    return fs().readFileSync(path);
  } catch (thrown) {
    const cause = toThrowable(thrown);
    throw Object.assign(new FileNotFoundException(cause.message, cause), { code: cause.code });
  }
}

function readStream(stream: InputStream): Buffer {
  const chunks: Buffer[] = [];
  for (;;) {
    const chunk = Buffer.alloc(4096);
    const count = stream.read(chunk, 0, chunk.length);
    if (!(count > 0)) return Buffer.concat(chunks);
    chunks.push(chunk.subarray(0, count));
  }
}
