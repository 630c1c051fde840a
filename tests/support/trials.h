// Runs checks on seeded towns of every shape. A failure prints the town as an input file.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>

#include "check.h"
#include "shapes.h"

struct Trials {
  int perShape;                                 // For each of the lengths.
  std::int64_t fewestResidents, mostResidents;  // Both included.
  std::initializer_list<std::int64_t> lengths;  // Short rivers make ties common.
};

// Calls checks(town).
template <class Checks>
void forTowns(const Trials& trials, Checks checks) {
  Random random(3644);
  for (const Shape& shape : shapes) {
    for (const std::int64_t length : trials.lengths) {
      for (int trial = 0; trial < trials.perShape; ++trial) {
        const std::int64_t count = random.between(trials.fewestResidents, trials.mostResidents);
        const Town town = makeTown(shape, random, count, length);
        withContext([&] { return std::string(shape.name) + " city:\n" + inputText(town, 1); },
                    [&] { checks(town); });
      }
    }
  }
}

template <class Checks>
void withBridges(int k, Checks checks) {
  withContext([k] { return "with K = " + std::to_string(k) + " in place of the K below"; }, checks);
}

// Calls checks(k) for K from 1 to one more than anybody can use.
template <class Checks>
void forEveryK(const Town& town, Checks checks) {
  for (int k = 1; k <= static_cast<int>(town.size()) + 1; ++k) withBridges(k, [&] { checks(k); });
}
