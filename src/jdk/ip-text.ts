/** Parses dotted IPv4 text. Returns `null` for anything else. */
export function parseIpv4(text: string): Buffer | null {
  if (!/^\d{1,3}(\.\d{1,3}){3}$/.test(text)) return null;
  const parts = text.split('.').map(Number);
  return parts.every((part) => part <= 255) ? Buffer.from(parts) : null;
}

/** Parses IPv6 text, without brackets or a scope. Returns `null` for anything else. */
export function parseIpv6(text: string): Buffer | null {
  const lastColon = text.lastIndexOf(':');
  const ipv4 = parseIpv4(text.slice(lastColon + 1));
  const hex = ipv4
    ? `${text.slice(0, lastColon)}:${ipv4.toString('hex', 0, 2)}:${ipv4.toString('hex', 2)}`
    : text;

  const halves = hex.split('::').map((half) => (half ? half.split(':') : []));
  const groups = halves.flat();
  const fits = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  if (!fits || !groups.every((group) => /^[\da-f]{1,4}$/i.test(group))) return null;

  const bytes = Buffer.alloc(16);
  groups.forEach((group, i) => {
    const position = i < halves[0].length ? i : 8 - groups.length + i;
    bytes.writeUInt16BE(parseInt(group, 16), position * 2);
  });
  return bytes;
}

/** Writes 4 or 16 bytes as Java does: IPv6 with all eight groups. */
export function formatIp(bytes: Buffer): string {
  if (bytes.length === 4) return bytes.join('.');
  return Array.from({ length: 8 }, (_, i) => bytes.readUInt16BE(i * 2).toString(16)).join(':');
}
