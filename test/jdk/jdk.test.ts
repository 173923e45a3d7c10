import { expect } from 'chai';
import {
  ConnectException,
  IllegalArgumentException,
  Inet4Address,
  InetAddress,
  InetSocketAddress,
  IOException,
  TimeUnit,
  UnknownHostException,
} from 'netty-compat/modern';

describe('exceptions', () => {
  it("have Java's name, hierarchy, message and cause", () => {
    const cause = new TypeError('inner');
    const error = new ConnectException('refused', cause);
    expect(error).to.be.instanceOf(IOException).and.instanceOf(Error);
    expect(error.stack).to.match(/^ConnectException: refused/);
    expect(error.getCause()).to.equal(cause);
    expect(error.getCause().getMessage()).to.equal('inner');
    expect(new IOException().getMessage()).to.equal(null);
    expect(new IOException(error).getMessage()).to.equal('ConnectException: refused');
  });
});

describe('addresses', () => {
  it('print as Java prints them', () => {
    expect(`${new InetSocketAddress(80)}`).to.equal('0.0.0.0/0.0.0.0:80');
    expect(`${new InetSocketAddress('localhost', 80)}`).to.equal('localhost/127.0.0.1:80');
    expect(`${new InetSocketAddress('::1', 80)}`).to.equal('/[0:0:0:0:0:0:0:1]:80');
    expect(`${new InetSocketAddress('example.test', 80)}`).to.equal('example.test/<unresolved>:80');
  });

  it('compare by value, and read an IPv4-mapped address as IPv4', () => {
    const mapped = new InetSocketAddress('::ffff:127.0.0.1', 1);
    expect(mapped.getAddress()).to.be.instanceOf(Inet4Address);
    expect(mapped.equals(new InetSocketAddress('localhost', 1))).to.equal(true);
    expect(mapped.equals(new InetSocketAddress('localhost', 2))).to.equal(false);
  });

  for (const text of ['1.2.3.256', '1::2::3', '1:2:3:4:5:6:7', ':::', '12345::']) {
    it(`do not take ${text} for a literal`, () => {
      expect(() => InetAddress.getByName(text)).to.throw(UnknownHostException, text);
    });
  }

  it('refuse a port out of range', () => {
    expect(() => new InetSocketAddress(65536)).to.throw(IllegalArgumentException, '65536');
  });
});

describe('TimeUnit', () => {
  it('converts, dropping fractions', () => {
    expect(TimeUnit.MINUTES.toMillis(2)).to.equal(120_000);
    expect(TimeUnit.MILLISECONDS.toSeconds(1999)).to.equal(1);
  });

  it('is an enum', () => {
    expect(TimeUnit.valueOf('SECONDS')).to.equal(TimeUnit.SECONDS);
    expect(TimeUnit.values()[TimeUnit.DAYS.ordinal()]).to.equal(TimeUnit.DAYS);
    expect(() => TimeUnit.valueOf('WEEKS')).to.throw(IllegalArgumentException);
  });
});
