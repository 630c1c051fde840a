// The ways in which people save or paste one and the same input file.
#pragma once

#include <string>
#include <vector>

inline std::string replaceAll(const std::string& text, const std::string& old,
                              const std::string& replacement) {
  std::string result;
  std::size_t start = 0;
  for (std::size_t at = 0; (at = text.find(old, start)) != std::string::npos;
       start = at + old.size())
    result += text.substr(start, at - start) + replacement;
  return result + text.substr(start);
}

inline std::string utf16Of(const std::string& ascii, bool bigEndian) {
  std::string result = bigEndian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char c : ascii) result += bigEndian ? std::string{'\0', c} : std::string{c, '\0'};
  return result;
}

// For a code from 0x80 to 0xFFFF.
inline std::string utf8Of(int code) {
  const auto byte = [](int bits) { return static_cast<char>(bits); };
  if (code < 0x800) return {byte(0xC0 | code >> 6), byte(0x80 | (code & 63))};
  return {byte(0xE0 | code >> 12), byte(0x80 | (code >> 6 & 63)), byte(0x80 | (code & 63))};
}

inline std::string fullWidthOf(const std::string& ascii) {
  std::string result;
  for (const char c : ascii) result += c > ' ' ? utf8Of(0xFEE0 + c) : std::string{c};
  return result;
}

struct Spelling {
  const char* name;
  std::string text;
};

// Each keeps the clean text's line numbers.
inline std::vector<Spelling> spellingsOf(const std::string& clean) {
  const std::string crlf = replaceAll(clean, "\n", "\r\n");
  return {
      {"clean", clean},
      {"CRLF", crlf},
      {"CR", replaceAll(clean, "\n", "\r")},
      {"trailing spaces", replaceAll(clean, "\n", " \n")},
      {"double spaces", replaceAll(clean, " ", "  ")},
      {"tabs", replaceAll(clean, " ", "\t")},
      {"no-break spaces", replaceAll(clean, " ", "\xC2\xA0")},
      {"ideographic spaces", replaceAll(clean, " ", "\xE3\x80\x80")},
      {"direction marks",
       replaceAll(replaceAll(clean, "\n", "\xE2\x80\x8C\n"), " ", " \xE2\x80\x8E")},
      {"full width", fullWidthOf(clean)},
      {"lower case", replaceAll(clean, "A", "a")},
      {"no space after the bank", replaceAll(clean, "B ", "B")},
      {"padded", replaceAll(clean, "A ", "A +" + std::string(30, '0'))},
      {"UTF-8 mark", "\xEF\xBB\xBF" + clean},
      {"UTF-16LE", utf16Of(crlf, false)},
      {"UTF-16LE without a mark", utf16Of(clean, false).substr(2)},
      {"UTF-16BE", utf16Of(clean, true)},
  };
}
