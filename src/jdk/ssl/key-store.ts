import { IllegalArgumentException } from '../exceptions.js';
import { toThrowable } from '../throwable.js';
import { checkAlgorithm } from './algorithm.js';
import { KeyStoreException, UnrecoverableKeyException } from './exceptions.js';
import { type KeySource, type Password, passwordText, type PrivateKey, readKeySource } from './key-source.js';
import { guardKey, type KeyStoreEntry, parseKeyStore } from './key-store-formats.js';
import type { X509Certificate } from './x509-certificate.js';

/**
 * Private keys and trusted certificates, by alias. As in Java, either type reads both formats, and
 * aliases ignore case. Loading blocks, so do it once, at start-up.
 *
 * @example
 * const keyStore = KeyStore.getInstance('JKS');
 * keyStore.load('server.jks', 'secret');
 */
export class KeyStore {
  readonly #type: string;
  #entries: Map<string, KeyStoreEntry> | null = null;

  private constructor(type: string) {
    this.#type = type;
  }

  static getInstance(type: string): KeyStore {
    checkAlgorithm(type, ['JKS', 'PKCS12'], 'KeyStore', KeyStoreException);
    return new KeyStore(type);
  }

  static getDefaultType(): string {
    return 'pkcs12';
  }

  getType(): string {
    return this.#type;
  }

  /** `null` makes an empty store. A JKS file is read without its integrity check if there is no password. */
  load(source: KeySource | null, password: Password = null): void {
    const entries = source === null ? [] : parseKeyStore(readKeySource(source), passwordText(password));
    this.#entries = new Map(entries.map(([alias, entry]) => [alias.toLowerCase(), entry]));
  }

  aliases(): string[] {
    return [...this.#loaded().keys()];
  }

  size(): number {
    return this.#loaded().size;
  }

  containsAlias(alias: string): boolean {
    return this.#entry(alias) !== undefined;
  }

  isKeyEntry(alias: string): boolean {
    return this.#entry(alias)?.recoverKey != null;
  }

  isCertificateEntry(alias: string): boolean {
    return this.#entry(alias)?.recoverKey === null;
  }

  getCertificate(alias: string): X509Certificate | null {
    return this.#entry(alias)?.chain[0] ?? null;
  }

  getCertificateChain(alias: string): X509Certificate[] | null {
    const entry = this.#entry(alias);
    return entry?.recoverKey ? [...entry.chain] : null;
  }

  getKey(alias: string, password: Password): PrivateKey | null {
    const entry = this.#entry(alias);
    try {
      return entry?.recoverKey?.(passwordText(password)) ?? null;
    } catch (thrown) {
      throw new UnrecoverableKeyException(`Cannot recover key '${alias}'`, toThrowable(thrown));
    }
  }

  setCertificateEntry(alias: string, certificate: X509Certificate): void {
    if (this.isKeyEntry(alias)) throw new KeyStoreException(`Cannot overwrite the key entry '${alias}'`);
    this.#loaded().set(alias.toLowerCase(), { chain: [certificate], recoverKey: null });
  }

  setKeyEntry(alias: string, key: PrivateKey, password: Password, chain: readonly X509Certificate[]): void {
    if (!chain?.length)
      throw new IllegalArgumentException('Private key must be accompanied by certificate chain');
    this.#loaded().set(alias.toLowerCase(), {
      chain: [...chain],
      recoverKey: guardKey(key, passwordText(password)),
    });
  }

  deleteEntry(alias: string): void {
    this.#loaded().delete(alias.toLowerCase());
  }

  #entry(alias: string): KeyStoreEntry | undefined {
    return this.#loaded().get(alias.toLowerCase());
  }

  #loaded(): Map<string, KeyStoreEntry> {
    if (!this.#entries) throw new KeyStoreException('Uninitialized keystore: call load() first');
    return this.#entries;
  }
}
