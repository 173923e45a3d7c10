/** Accepted wherever Netty takes one, so that ported code compiles. Nothing calls it: there are no threads. */
export interface ThreadNameDeterminer {
  determineThreadName(currentThreadName: string, proposedThreadName: string): string | null;
}

export const ThreadNameDeterminer: Readonly<Record<'PROPOSED' | 'CURRENT', ThreadNameDeterminer>> =
  Object.freeze({
    PROPOSED: { determineThreadName: (_current: string, proposed: string) => proposed },
    /** Its `null` means that the name stays. */
    CURRENT: { determineThreadName: () => null },
  });
