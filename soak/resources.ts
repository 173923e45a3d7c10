import { readdirSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

/** Lets closing handles and weak references go, and collects. */
async function collectGarbage() {
  for (let pass = 0; pass < 2; pass++) {
    await nextTurn();
    await nextTurn();
    gc();
  }
}

/** Windows cannot list descriptors, so there it counts Node's handles. */
export function openDescriptors() {
  return process.platform === 'win32'
    ? process.getActiveResourcesInfo().length
    : readdirSync('/dev/fd').length;
}

/** What the process holds once its garbage is gone. */
export async function heldResources() {
  await collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return { descriptors: openDescriptors(), heap: heapUsed, external };
}
