import { expect } from 'chai';
import * as legacy from 'netty-compat/legacy';
import {
  Charset,
  CharsetUtil,
  IllegalCharsetNameException,
  StandardCharsets,
  UnsupportedCharsetException,
} from 'netty-compat/modern';
import { CHARSET_NAMES } from '../../../src/jdk/io/charset-names.js';

describe('Charset', () => {
  it('is one object under every name, in both APIs', () => {
    for (const charset of [
      Charset.forName('utf8'),
      Charset.defaultCharset(),
      CharsetUtil.UTF_8,
      legacy.CharsetUtil.UTF_8,
    ]) {
      expect(charset).to.equal(StandardCharsets.UTF_8);
    }
    expect(Charset.forName('sjis').name()).to.equal('Shift_JIS');
    expect(Charset.forName('LATIN1').aliases()).to.include('8859_1');
  });

  it('converts with every charset that it lists', () => {
    for (const name of CHARSET_NAMES.map((row) => row.split(' ')[0])) {
      const charset = Charset.forName(name);
      expect(charset.decode(charset.encode('Netty 3')), name).to.equal('Netty 3');
    }
  });

  it('refuses an unknown or illegal name', () => {
    expect(Charset.isSupported('hex')).to.be.false;
    expect(() => Charset.forName('hex')).to.throw(UnsupportedCharsetException, 'hex');
    expect(() => Charset.forName('utf 8')).to.throw(IllegalCharsetNameException, 'utf 8');
  });
});
