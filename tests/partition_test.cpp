// The solver's parts, each forced to run where the program might choose another: the sort, the
// exact cost, the statement's DP and the fast formula.
#include <functional>

#include "support/oracles.h"
#include "support/solver.h"
#include "support/trials.h"

namespace {

void sortMatchesTheStandardOne() {
  forTowns({2, 1, 30'000, {5, 3000, riverLength}}, [](const Town& town) {
    std::vector<std::int64_t> keys;
    for (const Row& row : town) keys.push_back(row.home << 32 | row.office);
    std::vector<std::int64_t> expected = keys;
    std::sort(expected.begin(), expected.end());
    sortBy(keys, [](std::int64_t key) { return key; });
    check(keys == expected, "the keys are sorted");
  });
}

void exactCostMatchesEveryBridgeInAnyOrderOfCalls() {
  Random random(1);
  forTowns({10, 1, 40, {6, 100, riverLength}}, [&](const Town& town) {
    const MidpointOrder order(cityOf(town, 1).trips);
    ExactCost groupCost(order);
    for (int call = 0; call < 3 * groupCost.size(); ++call) {
      const int i = random.between(0, groupCost.size() - 1);
      const int j = random.between(i + 1, groupCost.size());
      Town group;
      for (int t = i; t < j; ++t) group.push_back({'A', order.trips[t].a, 'B', order.trips[t].b});
      std::int64_t best = oracle::impossible, direct = 0;
      for (const Row& row : group) {
        best =
            std::min({best, oracle::drive(group, {row.home}), oracle::drive(group, {row.office})});
        direct += oracle::driveOver(row, row.home);
      }
      checkEqual(groupCost(i, j), best - direct, "group cost");
      checkEqual(oracle::drive(group, {groupCost.bridge(i, j)}), best, "drive over its bridge");
    }
  });
}

void statementMatchesAllPartitions() {
  forTowns({40, 0, 7, {4, 30, riverLength}}, [](const Town& town) {
    const City city = cityOf(town, 1);
    forEveryK(town, [&](int k) {
      const std::int64_t expected = oracle::overAllPartitions(town, k);
      checkEqual(city.unavoidable + statementPenalty(city.trips, k), expected, "total");
      checkEqual(formulaTotal(cityOf(town, k)), expected, "total by the program's own path");
    });
  });
}

void compareWithStatement(const Town& town, int k) {
  const City city = cityOf(town, k);
  if (city.trips.empty()) return;
  const Distance expected = statementPenalty(city.trips, k);
  checkEqual(formulaTotal(city), city.unavoidable + expected, "total by the program's own path");

  const std::vector<Trip> trips = innermost(city.trips);
  const FormulaCost groupCost{trips};
  const Partition fast = fastDp(groupCost, k);
  checkEqual(fast.cost, expected, "fast penalty");
  const std::vector<int>& cuts = fast.cuts;
  check(fast.groups() <= k, "at most K groups");
  check(cuts.front() == 0 && cuts.back() == groupCost.size(), "the groups cover all trips");
  check(std::adjacent_find(cuts.begin(), cuts.end(), std::greater_equal<>()) == cuts.end(),
        "the cuts rise");
  Distance sum = 0;
  for (int g = 0; g < fast.groups(); ++g) sum += groupCost(cuts[g], cuts[g + 1]);
  checkEqual(sum, expected, "sum over the fast groups");
}

void fastFormulaMatchesStatementAtEveryK() {
  const auto compare = [](const Town& town) {
    forEveryK(town, [&](int k) { compareWithStatement(town, k); });
  };
  forTowns({40, 1, 16, {8, 60, riverLength}}, compare);
  forTowns({1, 50, 150, {100, 1000, riverLength}}, compare);
}

// These are too large for the program to run the statement's DP, even with one bridge.
void fastFormulaMatchesStatementOnLongGroups() {
  forTowns({1, 1100, 1500, {2000, riverLength}}, [](const Town& town) {
    for (const int k : {1, 2, 3, 4, 7, 19}) withBridges(k, [&] { compareWithStatement(town, k); });
  });
}

}  // namespace

int main() {
  return runTests({
      {"the sort", sortMatchesTheStandardOne},
      {"the exact cost", exactCostMatchesEveryBridgeInAnyOrderOfCalls},
      {"the statement's DP against all partitions", statementMatchesAllPartitions},
      {"the fast formula against it, every K", fastFormulaMatchesStatementAtEveryK},
      {"the fast formula against it, long groups", fastFormulaMatchesStatementOnLongGroups},
  });
}
