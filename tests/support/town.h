// A city as the tests see it: the rows of an input file. Shares nothing with main.cpp.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

struct Row {
  char homeBank = 'A';
  std::int64_t home = 0;
  char officeBank = 'A';
  std::int64_t office = 0;

  bool crosses() const { return homeBank != officeBank; }
};

using Town = std::vector<Row>;

constexpr std::int64_t riverLength = 1'000'000'000;

// The input file of the town, with the header `N K`.
inline std::string inputText(const Town& town, std::int64_t bridges) {
  std::string text = std::to_string(town.size()) + ' ' + std::to_string(bridges) + '\n';
  for (const Row& row : town) {
    text += row.homeBank + (' ' + std::to_string(row.home)) + ' ';
    text += row.officeBank + (' ' + std::to_string(row.office)) + '\n';
  }
  return text;
}
