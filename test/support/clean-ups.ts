const cleanUps = [];

/** Has something released when the test is over. */
export const afterTest = (cleanUp) => void cleanUps.push(cleanUp);

export function releaseAfterEach() {
  afterEach(async () => {
    while (cleanUps.length > 0) await cleanUps.pop()();
  });
}
