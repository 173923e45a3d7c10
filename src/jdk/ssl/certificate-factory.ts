import { checkAlgorithm } from './algorithm.js';
import { CertificateException } from './exceptions.js';
import { type KeySource, readKeySource } from './key-source.js';
import { readCertificates, X509Certificate } from './x509-certificate.js';

/** Reads certificates from PEM or DER. */
export class CertificateFactory {
  private constructor() {}

  static getInstance(type: string): CertificateFactory {
    checkAlgorithm(type, ['X.509', 'X509'], 'CertificateFactory', CertificateException);
    return new CertificateFactory();
  }

  generateCertificate(source: KeySource): X509Certificate {
    return new X509Certificate(readKeySource(source));
  }

  generateCertificates(source: KeySource): X509Certificate[] {
    return readCertificates(source);
  }
}
