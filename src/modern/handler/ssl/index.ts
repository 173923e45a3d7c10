export { ApplicationProtocolConfig, ApplicationProtocolNames } from './application-protocol-config.js';
export { ApplicationProtocolNegotiationHandler } from './application-protocol-negotiation-handler.js';
export { DomainWildcardMappingBuilder, type Mapping } from './domain-mapping.js';
export {
  SniCompletionEvent,
  SslCloseCompletionEvent,
  SslCompletionEvent,
  SslHandshakeCompletionEvent,
} from './events.js';
export {
  NotSslRecordException,
  SslClosedEngineException,
  SslHandshakeTimeoutException,
} from './exceptions.js';
export {
  type CipherSuiteFilter,
  ClientAuth,
  IdentityCipherSuiteFilter,
  SslProvider,
  SupportedCipherSuiteFilter,
} from './options.js';
export { SelfSignedCertificate } from './self-signed-certificate.js';
export { SniHandler } from './sni-handler.js';
export { JdkSslContext, SslContext } from './ssl-context.js';
export { SslContextBuilder } from './ssl-context-builder.js';
export { SslHandler } from './ssl-handler.js';
export {
  FingerprintTrustManagerFactory,
  FingerprintTrustManagerFactoryBuilder,
  InsecureTrustManagerFactory,
} from './trust-manager-factories.js';
