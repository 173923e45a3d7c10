import type * as Forge from 'node-forge';
import { IOException } from '../exceptions.js';
import { lazyModule } from '../lazy-module.js';
import { toThrowable } from '../throwable.js';
import { UnrecoverableKeyException } from './exceptions.js';
import type { PrivateKey } from './key-source.js';
import { crypto, forge } from './modules.js';
import { X509Certificate } from './x509-certificate.js';

/** A private key with its chain, or a trusted certificate alone. */
export interface KeyStoreEntry {
  readonly chain: readonly X509Certificate[];
  /** `null` for a trusted certificate. It throws if the password is wrong. */
  readonly recoverKey: ((password: string) => PrivateKey) | null;
}

type Entries = [alias: string, entry: KeyStoreEntry][];

const JKS_MAGIC = 0xfeedfeed;

/** Reads a JKS or a PKCS#12 file, whichever it is. */
export function parseKeyStore(bytes: Buffer, password: string): Entries {
  try {
    const isJks = bytes.length >= 4 && bytes.readUInt32BE(0) === JKS_MAGIC;
    return isJks ? parseJks(bytes, password) : parsePkcs12(bytes, password);
  } catch (thrown) {
    const cause = toThrowable(thrown);
    if (!/password|decrypt/i.test(cause.message)) {
      throw new IOException(`Invalid keystore format (expected: JKS or PKCS#12): ${cause.message}`, cause);
    }
    throw new IOException(
      'Keystore was tampered with, or password was incorrect',
      new UnrecoverableKeyException(cause.message),
    );
  }
}

/** A key that was read in the clear, and still answers only to its password. */
export function guardKey(key: PrivateKey, expected: string): (password: string) => PrivateKey {
  return (password) => {
    if (password !== expected) throw new UnrecoverableKeyException('the password is wrong');
    return key;
  };
}

type JksEntry = { alias: string } & (
  { cert: { value: Buffer } } | { chain: { value: Buffer }[]; protectedPrivateKey: Buffer }
);

const jks = lazyModule<{
  parseJks(bytes: Buffer, password: string): JksEntry[];
  decrypt(protectedKey: Buffer, password: string): string;
}>('jks-js');

function parseJks(bytes: Buffer, password: string): Entries {
  const entries = jks().parseJks(bytes, password);
  return entries.map((entry) => {
    if ('cert' in entry)
      return [entry.alias, { chain: [new X509Certificate(entry.cert.value)], recoverKey: null }];
    const chain = entry.chain.map(({ value }) => new X509Certificate(value));
    const recoverKey = (keyPassword: string) =>
      crypto().createPrivateKey(jks().decrypt(entry.protectedPrivateKey, keyPassword));
    return [entry.alias, { chain, recoverKey }];
  });
}

/** The attribute by which keytool tells a trusted certificate from one that only completes a chain. */
const TRUSTED_KEY_USAGE = '2.16.840.1.113894.746875.1.1';

function parsePkcs12(bytes: Buffer, password: string): Entries {
  const { asn1, pkcs12, pki } = forge();
  // node-forge drops the attributes that its table does not name.
  const trusted = (pki.oids[TRUSTED_KEY_USAGE] ??= 'trustedKeyUsage');
  const file = pkcs12.pkcs12FromAsn1(asn1.fromDer(bytes.toString('latin1')), password);
  const bags = file.safeContents.flatMap((contents) => contents.safeBags);
  const certificates = new Map(
    bags.filter((bag) => bag.type === pki.oids.certBag).map((bag) => [bag, certificateIn(bag)]),
  );

  const entries: Entries = [];
  for (const bag of bags) {
    const alias = attribute(bag, 'friendlyName') ?? String(entries.length + 1);
    const certificate = certificates.get(bag);
    if (!certificate) {
      const key = keyIn(bag);
      entries.push([
        alias,
        { chain: chainOf(key, [...certificates.values()]), recoverKey: guardKey(key, password) },
      ]);
    } else if (attribute(bag, trusted) !== undefined) {
      entries.push([alias, { chain: [certificate], recoverKey: null }]);
    }
  }
  return entries;
}

function attribute(bag: Forge.pkcs12.Bag, name: string): string | undefined {
  return (bag.attributes as Record<string, string[] | undefined>)[name]?.[0];
}

// node-forge decodes what is RSA, and leaves all else as ASN.1.
function certificateIn(bag: Forge.pkcs12.Bag): X509Certificate {
  return new X509Certificate(toDer(bag.cert ? forge().pki.certificateToAsn1(bag.cert) : bag.asn1));
}

function keyIn(bag: Forge.pkcs12.Bag): PrivateKey {
  const key = toDer(bag.key ? forge().pki.privateKeyToAsn1(bag.key) : bag.asn1);
  return crypto().createPrivateKey({ key, format: 'der', type: bag.key ? 'pkcs1' : 'pkcs8' });
}

function toDer(value: Forge.asn1.Asn1): Buffer {
  return Buffer.from(forge().asn1.toDer(value).getBytes(), 'latin1');
}

function chainOf(key: PrivateKey, pool: X509Certificate[]): X509Certificate[] {
  const chain: X509Certificate[] = [];
  let next = pool.find((each) => each.toNodeCertificate().checkPrivateKey(key));
  while (next) {
    const last = next.toNodeCertificate();
    chain.push(next);
    next = pool.find(
      (each) => last.checkIssued(each.toNodeCertificate()) && !chain.some((it) => it.equals(each)),
    );
  }
  return chain;
}
