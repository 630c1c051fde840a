// The input format, read the simple way: the whole UTF-8 text at once, split into words. It may
// accept more than main.cpp does, but where both accept they must agree.
#pragma once

#include <cstdint>
#include <optional>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "spellings.h"
#include "town.h"

namespace reference {

struct Token {
  std::string text;
  bool startsLine;
};

inline std::optional<char> bank(const std::string& word) {
  if (word == "A" || word == "a") return 'A';
  if (word == "B" || word == "b") return 'B';
  return {};
}

inline std::optional<std::int64_t> number(std::string word, std::int64_t limit) {
  if (word[0] == '+') word.erase(0, 1);
  if (word.empty() || word.find_first_not_of("0123456789") != std::string::npos) return {};
  while (word.size() > 1 && word[0] == '0') word.erase(0, 1);
  if (word.size() > 10 || std::stoll(word) > limit) return {};
  return std::stoll(word);
}

inline std::string plainText(std::string text) {
  for (char c = '!'; c <= '~'; ++c) text = replaceAll(text, fullWidthOf({c}), {c});
  const std::vector<std::pair<int, int>> blanks{
      {0xA0, 0xA0},     {0x61C, 0x61C},   {0x2000, 0x200F}, {0x202A, 0x202F},
      {0x2060, 0x2069}, {0x3000, 0x3000}, {0xFEFF, 0xFEFF}};
  for (const auto& [first, last] : blanks)
    for (int code = first; code <= last; ++code) text = replaceAll(text, utf8Of(code), " ");
  for (const char* blank : {"\xA0", "\x1A"}) text = replaceAll(text, blank, " ");
  return replaceAll(text, "\r", "\n");
}

inline std::vector<Token> split(const std::string& text) {
  std::vector<Token> tokens;
  std::istringstream lines(plainText(text));
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    bool startsLine = true;
    for (std::string word; words >> word; startsLine = false) {
      const bool joined = bank(word.substr(0, 1)) && word.find_first_of("+0123456789") == 1;
      tokens.push_back({joined ? word.substr(0, 1) : word, startsLine});
      if (joined) tokens.push_back({word.substr(1), false});
    }
  }
  return tokens;
}

struct Reading {
  Town town;
  std::int64_t bridges = 0;
  bool textFollows = false;
};

inline std::optional<Reading> read(const std::string& text) {
  const std::vector<Token> tokens = split(text);
  std::optional<std::int64_t> residents, bridges;
  std::size_t at = 0;
  for (; !residents || !bridges; ++at) {
    if (at + 1 >= tokens.size()) return {};
    residents = tokens[at].startsLine ? number(tokens[at].text, 10'000'000) : std::nullopt;
    bridges = number(tokens[at + 1].text, riverLength + 1);
  }
  Town town;
  for (++at; static_cast<std::int64_t>(town.size()) < *residents; at += 4) {
    if (at + 4 > tokens.size()) return {};
    const auto p = bank(tokens[at].text), q = bank(tokens[at + 2].text);
    const auto s = number(tokens[at + 1].text, riverLength);
    const auto t = number(tokens[at + 3].text, riverLength);
    if (!p || !s || !q || !t || (*p != *q && *bridges == 0)) return {};
    town.push_back({*p, *s, *q, *t});
  }
  return Reading{town, *bridges, at < tokens.size()};
}

}  // namespace reference
