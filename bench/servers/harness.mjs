/** How a Node server talks to the runner. `Main.java` does the same for the JVM. */

/** `argument` is the port that a relay forwards to, or the path of the file to send. */
export const [service, argument, mode] = process.argv.slice(2);

export const HOST = '127.0.0.1';
export const BACKLOG = 1024;
export const MAX_FRAME = 65536;
export const GREETING = Buffer.from('Hello, World!');

/** Prints the port, and then for each line of input the bytes that survive a full collection. */
export function announce(port) {
  if (mode === 'exit-when-bound') process.exit();
  console.log(String(port));
  process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
  const gc = process.getBuiltinModule('node:vm').runInNewContext('gc');
  process.stdin.on('end', () => process.exit());
  process.stdin.on('data', () => {
    // The second collection waits for the first to free the memory of dead buffers.
    gc();
    gc();
    const { heapUsed, external } = process.memoryUsage();
    console.log(String(heapUsed + external));
  });
}

export function sizeOf(path) {
  // An import of node:fs would add to the start-up time of every service.
  return process.getBuiltinModule('node:fs').statSync(path).size;
}
