/** Where this library differs from Netty 4.1 on purpose, in the form of legacy/departures.ts. */
export const departures = [
  {
    name: 'late-name-resolution',
    scenario: 'connect-unknown-host',
    edits: { client: ['unregistered', '>connect | unregistered'] },
  },
  {
    name: 'ordered-life-cycle',
    scenario: 'connect-twice',
    edits: { client: ['unregistered', 'inactive | unregistered'] },
  },
  {
    name: 'void-write-failures',
    scenario: 'write-unsupported-type',
    edits: { client: ['>write "void"', '>write "void" | exception UnsupportedOperationException'] },
  },
];
