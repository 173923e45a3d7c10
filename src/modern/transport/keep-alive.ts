import { MAX_INT } from '../../jdk/lang.js';

// Node counts only sockets that are reading or writing. A channel whose reads are suspended counts too.
let holders = 0;
let timer: NodeJS.Timeout | undefined;

/** Keeps the process, or the worker, running until the matching `releaseProcess`. */
export function holdProcess(): void {
  if (holders++ === 0) timer = setInterval(() => {}, MAX_INT);
}

export function releaseProcess(): void {
  if (--holders === 0) clearInterval(timer);
}
