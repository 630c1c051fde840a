// Parts 1 and 2 alone, under a `main` that uses their names unqualified.
#include "cut_at_part_3.h"  // First, so that it must bring its own headers.

#include "support/check.h"

void bothTotals() {
  City city{1, 0, {}};
  for (const Building building : {0, 0, 10, 10}) city.addResident(building, building, true);
  checkEqual(formulaTotal(city), 24, "the formula");
  checkEqual(exactPlan(city).total, 44, "the true minimum");
}

int main() { return runTests({{"both totals", bothTotals}}); }
