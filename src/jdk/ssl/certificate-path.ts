/**
 * Validates a chain outside a handshake, for a trust manager that delegates to the standard one. Node offers
 * OpenSSL's validation only inside a handshake. This one knows less, and refuses what it does not know.
 */
import type * as Forge from 'node-forge';
import { CertificateException } from './exceptions.js';
import { forge } from './modules.js';
import type { X509Certificate } from './x509-certificate.js';

const PURPOSES = { server: '1.3.6.1.5.5.7.3.1', client: '1.3.6.1.5.5.7.3.2' };
const ANY_PURPOSE = '2.5.29.37.0';
const BASIC_CONSTRAINTS = '2.5.29.19';
const NAME_CONSTRAINTS = '2.5.29.30';
/** Basic constraints, key usage, alternative names, policies and extended key usage. */
const UNDERSTOOD = [BASIC_CONSTRAINTS, '2.5.29.15', '2.5.29.17', '2.5.29.32', '2.5.29.37'];
/** RSA with SHA-2 or PSS, ECDSA with SHA-2, and EdDSA. */
const STRONG_SIGNATURE =
  /^(1\.2\.840\.113549\.1\.1\.1[0-4]|1\.2\.840\.10045\.4\.3\.[1-4]|1\.3\.101\.11[23])$/;
const MIN_RSA_BITS = 1024;

/** @throws CertificateException unless `chain`, which starts at the peer, leads to one of `anchors`. */
export function checkCertificatePath(
  chain: readonly X509Certificate[],
  anchors: readonly X509Certificate[],
  purpose: keyof typeof PURPOSES,
): void {
  let certificate = chain[0];
  for (let depth = 0; ; depth++) {
    const subject = certificate;
    const isAnchor = anchors.some((anchor) => anchor.equals(subject));
    subject.checkValidity();
    const flaw = flawOf(subject, depth, isAnchor, purpose);
    if (flaw) throw refusal(subject, flaw);
    if (isAnchor) return;

    const candidates = [...anchors, ...chain.slice(depth + 1, depth + 2)];
    const issuer = candidates.find((candidate) => hasIssued(candidate, subject));
    if (!issuer) throw refusal(subject, 'was not issued by a trusted certificate');
    certificate = issuer;
  }
}

function refusal(certificate: X509Certificate, flaw: string): CertificateException {
  return new CertificateException(
    `PKIX path validation failed: ${certificate.getSubjectDN().getName()} ${flaw}`,
  );
}

function hasIssued(issuer: X509Certificate, subject: X509Certificate): boolean {
  const signed = subject.toNodeCertificate();
  return signed.checkIssued(issuer.toNodeCertificate()) && signed.verify(issuer.getPublicKey());
}

function flawOf(
  certificate: X509Certificate,
  depth: number,
  isAnchor: boolean,
  purpose: keyof typeof PURPOSES,
): string | null {
  const { ca, keyUsage: purposes, publicKey } = certificate.toNodeCertificate();
  const { signature, extensions } = inspect(certificate);

  if (!isAnchor && !STRONG_SIGNATURE.test(signature)) return `has the weak or unknown signature ${signature}`;
  if ((publicKey.asymmetricKeyDetails?.modulusLength ?? Infinity) < MIN_RSA_BITS)
    return 'has too short a key';
  if (purposes?.every((each) => each !== PURPOSES[purpose] && each !== ANY_PURPOSE)) {
    return `is not meant for a TLS ${purpose}`;
  }
  const unknown = extensions.find(
    ({ id, critical }) => id === NAME_CONSTRAINTS || (critical && !UNDERSTOOD.includes(id)),
  );
  if (unknown) return `has the extension ${unknown.id}, which a delegating trust manager cannot check`;
  if (depth === 0) return null;

  // A root from before X.509 version 3 has no extension in which to call itself an authority.
  if (!ca && !(isAnchor && extensions.length === 0)) return 'is not a certificate authority';
  const constraints = extensions.find(({ id }) => id === BASIC_CONSTRAINTS);
  const { asn1 } = forge();
  const limit =
    constraints && children(asn1.fromDer(constraints.value)).find(({ type }) => type === asn1.Type.INTEGER);
  return limit && asn1.derToInteger(content(limit)) < depth - 1 ? 'allows no path of this length' : null;
}

/** What Node does not tell of a certificate. */
function inspect(certificate: X509Certificate) {
  const { asn1 } = forge();
  const [body, algorithm] = children(asn1.fromDer(certificate.getEncoded().toString('latin1')));
  const tagged = children(body).find(
    ({ tagClass, type }) => tagClass === asn1.Class.CONTEXT_SPECIFIC && Number(type) === 3,
  );
  const extensions = (tagged ? children(children(tagged)[0]) : []).map(children).map((fields) => ({
    id: asn1.derToOid(content(fields[0])),
    critical: fields.length === 3 && content(fields[1]) !== '\0',
    value: content(fields[fields.length - 1]),
  }));
  return { signature: asn1.derToOid(content(children(algorithm)[0])), extensions };
}

function children({ value }: Forge.asn1.Asn1): Forge.asn1.Asn1[] {
  return Array.isArray(value) ? value : [];
}

function content({ value }: Forge.asn1.Asn1): string {
  return Array.isArray(value) ? '' : value;
}
