// A contestant's `#define int long long`, and their own lines below a cut. CMake defines CUT, the
// file that holds main.cpp as far as that cut, and MACRO_ABOVE unless the macro is typed into it.
#include "support/check.h"

#ifdef __clang__
#pragma clang diagnostic ignored "-Wkeyword-macro"
#endif
#ifdef MACRO_ABOVE
#define int long long
#endif

#include CUT

// One bridge meets all three trips, so each resident drives 10^9 + 1.
void largeTotal() {
  City city{1, 0, {}};
  for (int row = 0; row < 3; ++row) city.addResident(0, 1'000'000'000, true);
  const int total = city.unavoidable + statementPenalty(city.trips, city.bridges);
  checkEqual(total, 3'000'000'003, "the total");
}

signed main() { return runTests({{"a total above 2^31 in an int", largeTotal}}); }
