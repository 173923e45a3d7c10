/** The test keys, and the stores, contexts and engines that are made of them. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as modern from 'netty-compat/modern';

const { KeyManagerFactory, KeyStore, SSLContext, TrustManagerFactory } = modern;

export const fixture = (name) => fileURLToPath(new URL(`../fixtures/tls/${name}`, import.meta.url));
export const pem = (name) => readFileSync(fixture(name), 'utf8');
export const identity = (name) => ({ key: pem(`${name}.key`), cert: pem(`${name}.pem`) });
export const ca = pem('ca.pem');
export const chainOf = (name) =>
  modern.CertificateFactory.getInstance('X.509').generateCertificates(fixture(`${name}.pem`));

export function keyStore(name, password = 'secret') {
  const store = KeyStore.getInstance(name.endsWith('.jks') ? 'JKS' : 'PKCS12');
  store.load(fixture(name), password);
  return store;
}

export function keyManagers(name) {
  const factory = KeyManagerFactory.getInstance('SunX509');
  factory.init(keyStore(name), name.endsWith('.jks') ? 'key-secret' : 'secret');
  return factory.getKeyManagers();
}

export function trustManagers(store = keyStore('trust.jks')) {
  const factory = TrustManagerFactory.getInstance('PKIX');
  factory.init(store);
  return factory.getTrustManagers();
}

export function contextOf(keys, trust) {
  const context = SSLContext.getInstance('TLS');
  context.init(keys, trust, null);
  return context;
}

export const serverEngine = (context = SSLContext.fromNodeOptions({ ...identity('server'), ca })) =>
  context.createSSLEngine();

export function clientEngine(context = SSLContext.fromNodeOptions({ ca }), host = 'localhost') {
  const engine = context.createSSLEngine(host, 443);
  engine.setUseClientMode(true);
  return engine;
}

export function configure(engine, change) {
  const parameters = engine.getSSLParameters();
  change(parameters);
  engine.setSSLParameters(parameters);
  return engine;
}
