// main.cpp's insides, for tests that must force a path which the program would not take.
#pragma once

#define main bridgesMain
#include "../../main.cpp"  // NOLINT(bugprone-suspicious-include): the product is one file.
#undef main

#include "town.h"

inline City cityOf(const Town& town, int bridges) {
  City city{bridges, 0, {}};
  for (const Row& row : town)
    city.addResident(static_cast<Building>(row.home), static_cast<Building>(row.office),
                     row.crosses());
  return city;
}
