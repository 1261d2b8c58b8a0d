import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeSource, encodeSource } from "../../server/src/syntax/encoding.ts";

const withMark = (text, name) => iconv.encode(text, name, { addBOM: true });

test.each([
  ["UTF-8", "p 'é😀'\r\n", (text) => Buffer.from(text)],
  ["UTF-8 with a mark", "p 'é'\n", (text) => withMark(text, "utf8")],
  ["UTF-16LE", "p 'é😀'\n", (text) => withMark(text, "utf16le")],
  ["UTF-16BE", "p 'é😀'\n", (text) => withMark(text, "utf16be")],
  ["UTF-16 with no mark", "puts 'hello é'\n", (text) => iconv.encode(text, "utf16le")],
  ["Latin-1", "# encoding: ISO-8859-1\np 'é'\n", (text) => iconv.encode(text, "latin1")],
  ["Shift_JIS", "#!/bin/ruby\n# -*- coding: Shift_JIS -*-\np '表示'\n", (text) => iconv.encode(text, "sjis")],
  ["Windows-31J", "# coding: Windows-31J\np '表'\n", (text) => iconv.encode(text, "sjis")],
  ["EUC-JP", "# vim: fileencoding=euc-jp\np '日本'\n", (text) => iconv.encode(text, "eucjp")],
  ["binary data after __END__", "p 1\n__END__\n\0\0\0", (text) => Buffer.from(text)],
])("decodes %s and gives the bytes back", (_, text, encode) => {
  const decoded = decodeSource(encode(text));
  expect(decoded).toMatchObject({ kind: "text", text });
  expect(Buffer.from(encodeSource(decoded.text, decoded.encoding))).toEqual(encode(text));
});

test.each([
  [Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 0, 0, 0, 0xff]), "is binary"],
  [Buffer.from("# encoding: klingon\np '\xe9'", "latin1"), "unsupported encoding `klingon`"],
  [Buffer.from([0xff, 0xfe, 0x61, 0, 0x62]), "not valid UTF-16LE"],
])("names the cause where it cannot decode", (bytes, cause) => {
  expect(decodeSource(bytes)).toEqual({ kind: "unreadable", message: expect.stringContaining(cause) });
});

test("any bytes that decode come back exactly", () => {
  const header = fc.constantFrom(
    "#\n",
    "# coding: shift_jis\n",
    "# coding: euc-jp\n",
    "# coding: windows-1252\n",
    "# coding: gbk\n",
  );
  const property = fc.property(header, fc.uint8Array({ min: 1, maxLength: 40 }), (start, rest) => {
    const bytes = Buffer.concat([Buffer.from(start), rest]);
    const { text, encoding } = decodeSource(bytes);
    expect(Buffer.from(encodeSource(text, encoding))).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("refuses to write a character that the encoding lacks", () => {
  expect(() => encodeSource("日", { name: "iso-8859-1", hasByteOrderMark: false })).toThrow("cannot store");
});
