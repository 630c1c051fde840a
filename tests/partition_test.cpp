// The solver's parts, each forced to run where the program might choose another: the sort, the
// exact cost, the plain DP and the fast one.
#include <functional>

#include "oracles.h"
#include "solver.h"
#include "trials.h"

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

void plainDpMatchesAllPartitions() {
  forTowns({40, 1, 7, {4, 30, riverLength}}, [](const Town& town) {
    const City city = cityOf(town, 1);
    const std::vector<Trip> trips = innermost(city.trips);
    if (trips.empty()) return;
    forEveryK(town, [&](int k) {
      const std::int64_t expected = oracle::overAllPartitions(town, k);
      checkEqual(city.unavoidable + plainDp(FormulaCost{trips}, k).cost, expected, "total");
      checkEqual(formulaTotal(cityOf(town, k)), expected, "total by the program's own path");
    });
  });
}

template <class Cost>
void compareDps(Cost groupCost, int k) {
  if (groupCost.size() == 0) return;
  const Partition plain = plainDp(groupCost, k), fast = fastDp(groupCost, k);
  checkEqual(fast.cost, plain.cost, "fast cost");
  checkEqual(fast.groups(), plain.groups(), "fast number of groups");
  const std::vector<int>& cuts = fast.cuts;
  check(cuts.front() == 0 && cuts.back() == groupCost.size(), "the groups cover all trips");
  check(std::adjacent_find(cuts.begin(), cuts.end(), std::greater_equal<>()) == cuts.end(),
        "the cuts rise");
  Distance sum = 0;
  for (int g = 0; g < fast.groups(); ++g) sum += groupCost(cuts[g], cuts[g + 1]);
  checkEqual(sum, plain.cost, "sum over the fast groups");
}

void compareBothCosts(const Town& town, int k) {
  const City city = cityOf(town, k);
  const std::vector<Trip> trips = innermost(city.trips);
  withContext([] { return std::string("by the formula"); },
              [&] { compareDps(FormulaCost{trips}, k); });
  const MidpointOrder order(city.trips);
  withContext([] { return std::string("by the exact cost"); },
              [&] { compareDps(ExactCost(order), k); });
}

void fastDpMatchesPlainDpAtEveryK() {
  const auto compare = [](const Town& town) {
    forEveryK(town, [&](int k) { compareBothCosts(town, k); });
  };
  forTowns({40, 1, 16, {8, 60, riverLength}}, compare);
  forTowns({1, 50, 90, {100, 1000, riverLength}}, compare);
}

void fastDpMatchesPlainDpOnLongGroups() {
  forTowns({1, 400, 600, {2000, riverLength}}, [](const Town& town) {
    for (const int k : {2, 3, 4, 7, 19}) withBridges(k, [&] { compareBothCosts(town, k); });
  });
}

}  // namespace

int main() {
  return runTests({
      {"the sort", sortMatchesTheStandardOne},
      {"the exact cost", exactCostMatchesEveryBridgeInAnyOrderOfCalls},
      {"plain DP against all partitions", plainDpMatchesAllPartitions},
      {"fast DP against plain DP, every K", fastDpMatchesPlainDpAtEveryK},
      {"fast DP against plain DP, long groups", fastDpMatchesPlainDpOnLongGroups},
  });
}
