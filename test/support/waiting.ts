/** Resolves in the next turn of Node's loop, after the tasks that are queued now. */
export const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

/** Lets a chain of queued tasks run out. It involves no timer and no socket. */
export async function drainTasks(turns = 10) {
  while (turns-- > 0) await nextTurn();
}

/** Checks a condition in each turn of the loop until it holds. */
export async function turnsUntil(condition) {
  const deadline = Date.now() + 15_000;
  while (!condition()) {
    if (Date.now() > deadline) throw new Error(`never came true: ${condition}`);
    await nextTurn();
  }
}

/** A promise that the test settles, with its `resolve` and `reject`. */
export function deferred() {
  let settlers;
  const promise = new Promise((resolve, reject) => (settlers = { resolve, reject }));
  return Object.assign(promise, settlers);
}

/** Resolves with what a promise rejects with, and rejects if it resolves. */
export function reasonOf(promise) {
  return promise.then(
    (value) => Promise.reject(new Error(`expected a rejection, but got ${value}`)),
    (reason) => reason,
  );
}

/** A function that throws the error. */
export const throwing = (error) => () => {
  throw error;
};
