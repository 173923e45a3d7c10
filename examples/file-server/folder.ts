// Decides which file a request may have. Whatever the request says, it is one inside the folder.
import { constants, type FileHandle, open, realpath } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { HttpResponseStatus } from 'netty-compat/legacy';

export interface OpenFile {
  handle: FileHandle;
  size: number;
  type: string;
}

const TYPES = new Map([
  ['.css', 'text/css'],
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript'],
  ['.json', 'application/json'],
  ['.md', 'text/markdown; charset=utf-8'],
  ['.png', 'image/png'],
  ['.txt', 'text/plain; charset=utf-8'],
]);

/**
 * Opens the file of a request's target, or says why not. `root` must be a real path. A link may lead elsewhere
 * in the folder, but not out of it. That holds while nobody swaps its directories for links during a request.
 */
export async function openInside(root: string, uri: string): Promise<OpenFile | HttpResponseStatus> {
  // Decoding comes first, and happens once: "%2e%2e" is "..", and "%252e" is a name with a percent sign.
  const path = decodePath(uri);
  if (!path?.startsWith('/') || path.includes('\0')) return HttpResponseStatus.BAD_REQUEST;
  // This refuses "..", and hidden files such as ".env" too.
  if (/[/\\]\./.test(path)) return HttpResponseStatus.FORBIDDEN;

  const name = path.endsWith('/') ? `${path}index.html` : path;
  const file = await realpath(join(root, name)).catch(() => null);
  if (!file?.startsWith(join(root, sep))) return HttpResponseStatus.NOT_FOUND;

  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const handle = await open(file, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK).catch(
    () => null,
  );
  const stats = await handle?.stat().catch(() => null);
  if (handle && stats?.isFile()) {
    return { handle, size: stats.size, type: TYPES.get(extname(name)) ?? 'application/octet-stream' };
  }
  await handle?.close();
  return HttpResponseStatus.NOT_FOUND;
}

function decodePath(uri: string): string | null {
  try {
    return decodeURIComponent(uri.split('?')[0]);
  } catch {
    return null;
  }
}
