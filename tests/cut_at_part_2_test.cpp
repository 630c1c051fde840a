// Part 1 alone, under a `main` that uses its names unqualified.
#include "cut_at_part_2.h"  // First, so that it must bring its own headers.

#include "support/check.h"

void statementTotal() {
  City city{1, 0, {}};
  for (const Building building : {0, 0, 10, 10}) city.addResident(building, building, true);
  checkEqual(city.unavoidable + statementPenalty(city.trips, city.bridges), 24, "the formula");
}

int main() { return runTests({{"the statement's total", statementTotal}}); }
