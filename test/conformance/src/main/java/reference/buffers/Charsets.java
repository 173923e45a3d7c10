package reference.buffers;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** Records how the JDK converts text, most of it malformed or unmappable. */
final class Charsets {
  private static final String[] UNITS = {
    "a", "\0", "\u00e9", "\u0100", "\u20ac", "\u4e2d", "\ufeff", "\ufffe", "\ufffd", "\ud83d", "\ude00", "\ud83d\ude00"
  };
  private static final byte[] UTF_8_BYTES = HexFormat.of().parseHex("41808f909fa0bbbfc0c2dfe0e1edeeeff0f1f4f5ff");
  private static final byte[] UTF_16_BYTES = HexFormat.of().parseHex("0041d8dbdcdffeff");
  private static final String SAMPLE =
      "Az ~\u00e9\u00df\u20ac\u0416\u03a9\u05d0\u0e01\u4e2d\u6587\u3042\u301c\uff76\ud55c\ud83d\ude00";

  private Charsets() {}

  static List<String> record(int factor) {
    Random random = new Random(8);
    List<String> lines = new ArrayList<>();
    for (String name : "UTF-8 US-ASCII ISO-8859-1 UTF-16 UTF-16BE UTF-16LE UnicodeLittle".split(" ")) {
      byte[] alphabet = name.matches("UTF-16.*|Unicode.*") ? UTF_16_BYTES : UTF_8_BYTES;
      for (int i = 0; i < 20 * factor; i++) {
        StringBuilder text = new StringBuilder();
        for (int n = random.nextInt(4); n > 0; n--) text.append(UNITS[random.nextInt(UNITS.length)]);
        lines.add(encode(name, text.toString()));
      }
      for (int i = 0; i < (name.equals("UTF-8") ? 160 : 30) * factor; i++) {
        byte[] bytes = new byte[random.nextInt(8)];
        for (int n = 0; n < bytes.length; n++) bytes[n] = alphabet[random.nextInt(alphabet.length)];
        lines.add(decode(name, bytes));
      }
    }
    String tables =
        "GBK GB2312 GB18030 Big5 SJIS MS932 EUC-JP EUC-KR MS949 Cp1250 Cp1251 Cp1252 MS874 latin2 latin9 KOI8-R"
            + " Cp437 Cp858 MacRoman UTF-32BE UTF-32LE";
    for (String name : tables.split(" ")) {
      Charset charset = Charset.forName(name);
      StringBuilder mappable = new StringBuilder();
      // Beyond its Chinese characters, the JDK's Big5 is another table than iconv-lite's.
      String sample = name.equals("Big5") ? "Az\u4e2d\u6587" : SAMPLE;
      sample.codePoints().mapToObj(Character::toString).filter(charset.newEncoder()::canEncode).forEach(mappable::append);
      lines.add(encode(name, mappable + "\ud83d\ude00"));
      lines.add(decode(name, mappable.toString().getBytes(charset)));
    }
    return lines;
  }

  private static String encode(String name, String text) {
    return String.join("\t", name, "encode", Notation.text(text), "x" + Notation.hex(text.getBytes(Charset.forName(name))));
  }

  private static String decode(String name, byte[] bytes) {
    return String.join("\t", name, "decode", "x" + Notation.hex(bytes), Notation.text(new String(bytes, Charset.forName(name))));
  }
}
