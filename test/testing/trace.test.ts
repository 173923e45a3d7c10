import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { assertSameTrace, diffTraces, Trace, TraceFormatException } from 'netty-compat/testing';

const stored = readFileSync(new URL('fixtures/version-1.trace', import.meta.url), 'utf8');
const expected = new Trace({
  client: ['open', '>write <caf\\xc3\\xa9\\r\\n>', 'message "café ☕"'],
  'main side': ['[id: 1] starts with a bracket', 'a # inside an event is text', 'ends with a space '],
});

describe('Trace', () => {
  it('reads a stored trace of version 1', () => {
    assertSameTrace(expected, Trace.parse(stored));
  });

  it('writes what version 1 wrote', () => {
    expect(expected.toString()).to.equal(stored.replace(/^#.*\n/m, ''));
  });

  const saved = {
    'CRLF and a byte-order mark': Buffer.from(`\ufeff${stored.replaceAll('\n', '\r\n')}`),
    'UTF-16LE': Buffer.from(`\ufeff${stored}`, 'utf16le'),
    'UTF-16BE': Buffer.from(`\ufeff${stored}`, 'utf16le').swap16(),
    'indentation and trailing spaces': stored.replace(/^.*$/gm, '\t$&  '),
  };
  for (const [form, source] of Object.entries(saved)) {
    it(`reads a trace that was saved with ${form}`, () => assertSameTrace(expected, Trace.parse(source)));
  }

  const refused = [
    ['a newer version', 'netty-compat trace 2\n[a]\nb', /line 1: .*version 2.*upgrade netty-compat/],
    ['another kind of file', '{"events": []}', /line 1: expected "netty-compat trace 1"/],
    ['an empty file', '\n', /is empty/],
    ['an event without an observer', 'netty-compat trace 1\nopen', /line 2: .*before any \[observer\]/],
    ['an observer twice', 'netty-compat trace 1\n[a]\nx\n[a]', /line 4: \[a\] appears twice/],
    ['an unclosed bracket', 'netty-compat trace 1\n[a', /line 2: expected \[observer\]/],
    ['a Windows code page', Buffer.from(stored, 'latin1'), /line 7: .*save it as UTF-8/],
    ['UTF-16 without a mark', Buffer.from(stored, 'utf16le'), /line 1: .*save it as UTF-8/],
  ];
  for (const [what, source, message] of refused) {
    it(`refuses ${what}`, () => expect(() => Trace.parse(source)).to.throw(TraceFormatException, message));
  }

  it('keeps any event on its own line through a file', () => {
    const unit = fc.oneof(
      fc.constantFrom(...'[]# \n\r\0\\\ufeff\ufffd\u2028\u00a0', '\ud800'),
      fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    );
    fc.assert(
      fc.property(fc.array(fc.string({ unit, minLength: 1 })), (events) => {
        const trace = new Trace({ a: events });
        const read = Trace.parse(Buffer.from(trace.toString())).events('a');
        expect(read).to.deep.equal(trace.events('a')).and.have.length(events.length);
      }),
      { seed: 1 },
    );
  });

  it('refuses an observer or an event that it could not store', () => {
    expect(() => new Trace({ 'a]\n[b': ['x'] })).to.throw('no brackets');
    expect(() => new Trace({ a: [''] })).to.throw('is empty');
  });
});

describe('diffTraces', () => {
  it('finds no difference in the order of observers', () => {
    expect(diffTraces(new Trace({ a: ['1'], b: ['2'] }), new Trace({ b: ['2'], a: ['1'] }))).to.equal(null);
  });

  it('shows the changes of each observer amid three equal events', () => {
    const before = new Trace({ same: ['x'], client: [...'abcdefghij'], gone: ['open'] });
    const after = new Trace({ same: ['x'], client: [...'abcdEfghij'] });
    const diff = [
      '[client]',
      '  ...',
      '  b',
      '  c',
      '  d',
      '- e',
      '+ E',
      '  f',
      '  g',
      '  h',
      '  ...',
      '[gone]',
      '- open',
    ].join('\n');
    expect(diffTraces(before, after)).to.equal(diff);
    expect(() => assertSameTrace(before, after)).to.throw(diff);
  });

  it('keeps the events that lie between two changes', () => {
    expect(diffTraces(new Trace({ a: [...'xbc'] }), new Trace({ a: [...'bcy'] }))).to.equal(
      '[a]\n- x\n  b\n  c\n+ y',
    );
  });

  it('copes with long traces that have nothing in common', () => {
    const long = (prefix) => new Trace({ a: Array.from({ length: 5000 }, (_, i) => prefix + i) });
    expect(diffTraces(long('x'), long('y')).split('\n')).to.have.length(10_001);
  });
});
