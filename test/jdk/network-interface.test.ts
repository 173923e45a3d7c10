import { expect } from 'chai';
import { InetAddress, NetworkInterface } from 'netty-compat/modern';

describe('NetworkInterface', () => {
  it('finds the loopback interface by address and by name', () => {
    const found = NetworkInterface.getByInetAddress(InetAddress.getLoopbackAddress());
    expect([found.isLoopback(), found.isUp(), found.getHardwareAddress()]).to.eql([true, true, null]);
    expect(NetworkInterface.getByName(found.getName()).equals(found)).to.equal(true);
    if (process.platform === 'linux') expect(found.getIndex()).to.equal(1);
  });

  it('gives null for one that does not exist', () => {
    expect(NetworkInterface.getByName('no such interface')).to.equal(null);
  });
});
