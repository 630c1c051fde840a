// The two totals and the plan, as the program computes them.
#include <functional>

#include "support/oracles.h"
#include "support/solver.h"
#include "support/trials.h"

namespace {

using Sites = std::vector<std::int64_t>;

// Drives everybody over the plan. Only the bridges next to a resident's home or office can be the
// best or the second best, and looking at no others keeps this fast on large towns.
void checkPlan(const Town& town, int k, const Plan& plan) {
  const Sites bridges(plan.bridges.begin(), plan.bridges.end());
  check(static_cast<int>(bridges.size()) <= k, "at most K bridges");
  check(std::adjacent_find(bridges.begin(), bridges.end(), std::greater_equal<>()) == bridges.end(),
        "the bridges ascend");
  check(bridges.empty() || (bridges.front() >= 0 && bridges.back() <= riverLength),
        "the bridges are on the river");
  const auto count = static_cast<std::ptrdiff_t>(bridges.size());
  std::vector<bool> needed(bridges.size());
  std::int64_t total = 0;
  for (const Row& row : town) {
    if (!row.crosses()) {
      total += oracle::drive({row}, {});
      continue;
    }
    check(count > 0, "there is a bridge");
    const std::ptrdiff_t near =
        std::lower_bound(bridges.begin(), bridges.end(), std::min(row.home, row.office)) -
        bridges.begin();
    std::vector<std::pair<std::int64_t, std::ptrdiff_t>> routes;
    for (std::ptrdiff_t b = near - 1; b <= near + 1; ++b)
      if (b >= 0 && b < count) routes.emplace_back(oracle::driveOver(row, bridges[b]), b);
    std::sort(routes.begin(), routes.end());
    total += routes[0].first;
    if (routes.size() == 1 || routes[0].first < routes[1].first) needed[routes[0].second] = true;
  }
  checkEqual(total, plan.total, "distance driven over the plan");
  check(std::count(needed.begin(), needed.end(), false) == 0, "somebody needs each bridge");
}

// best[k] is the true minimum with at most k bridges.
void compareAtEveryK(const Town& town, const std::vector<std::int64_t>& best) {
  forEveryK(town, [&](int k) {
    const Plan plan = exactPlan(cityOf(town, k));
    checkEqual(plan.total, best[std::min<std::size_t>(k, best.size() - 1)], "exact total");
    const std::size_t fewest = std::find(best.begin(), best.end(), plan.total) - best.begin();
    checkEqual(plan.bridges.size(), fewest, "number of bridges");
    checkPlan(town, k, plan);
  });
}

void exactMatchesEverySetOfBuildings() {
  forTowns({60, 0, 12, {3, 8}}, [](const Town& town) {
    compareAtEveryK(town, oracle::overAllBridgeSets(town, {0, 1, 2, 3, 4, 5, 6, 7, 8}));
  });
}

// Between two homes or offices the total is concave in a bridge's position, so those are enough.
void exactMatchesEverySetOfHomesAndOffices() {
  forTowns({10, 1, 6, {100, riverLength}}, [](const Town& town) {
    Sites sites;
    for (const Row& row : town) sites.insert(sites.end(), {row.home, row.office});
    compareAtEveryK(town, oracle::overAllBridgeSets(town, sites));
  });
}

void exactMatchesTheDpOverBridgePositions() {
  const auto compare = [](const Town& town) {
    compareAtEveryK(town, oracle::overBridgePositions(town));
  };
  forTowns({40, 1, 16, {8, 60, riverLength}}, compare);
  forTowns({2, 50, 200, {50, 100}}, compare);
  forTowns({1, 250, 350, {1000, riverLength}}, compare);
}

struct Totals {
  Distance formula, exact;

  Totals(const Town& town, int k)
      : formula(formulaTotal(cityOf(town, k))), exact(exactPlan(cityOf(town, k)).total) {}
};

void totalsAreOrdered() {
  forTowns({1, 100, 200, {300, riverLength}}, [](const Town& town) {
    Totals fewer(town, 1);
    forEveryK(town, [&](int k) {
      const Totals totals(town, k);
      check(totals.formula <= totals.exact, "formula <= exact");
      check(totals.formula <= fewer.formula && totals.exact <= fewer.exact,
            "one more bridge costs no more");
      fewer = totals;
    });
  });
}

void totalsIgnoreOrderOriginAndDirection() {
  Random random(2);
  forTowns({2, 1, 3000, {500, riverLength / 2}}, [&](const Town& town) {
    Town shuffled = town, shifted = town, mirrored = town;
    random.shuffle(shuffled);
    for (Row& row : shifted) row.home += riverLength / 2, row.office += riverLength / 2;
    for (Row& row : mirrored)
      row.home = riverLength - row.home, row.office = riverLength - row.office;
    for (const int k : {1, 2, 5, random.between(6, 400)}) {
      withBridges(k, [&] {
        const Totals expected(town, k);
        for (const Town* same : {&shuffled, &shifted, &mirrored}) {
          const Totals totals(*same, k);
          checkEqual(totals.formula, expected.formula, "formula total");
          checkEqual(totals.exact, expected.exact, "exact total");
        }
      });
    }
  });
}

void largePlansCanBeDriven() {
  forTowns({1, 100'000, 100'000, {riverLength}}, [](const Town& town) {
    for (const int k : {1, 2, 17, 40'000})
      withBridges(k, [&] { checkPlan(town, k, exactPlan(cityOf(town, k))); });
  });
}

// s points one step apart lie floor(s^2 / 4) steps from their median, and equal groups are best.
// By the formula, each group saves one of the gaps.
void evenlySpacedTotalsMatchTheClosedForm() {
  constexpr std::int64_t count = 100'000, step = 10'000;
  Town town;
  for (std::int64_t i = 0; i < count; ++i) town.push_back({'A', i * step, 'B', i * step});
  for (const int k : {1, 2, 3, 1100, 33'334, 70'001, 99'999, 100'000}) {
    withBridges(k, [&] {
      const std::int64_t size = count / k, larger = count % k;
      const std::int64_t steps =
          larger * ((size + 1) * (size + 1) / 4) + (k - larger) * (size * size / 4);
      const Plan plan = exactPlan(cityOf(town, k));
      checkEqual(plan.total, count + 2 * step * steps, "exact total");
      checkPlan(town, k, plan);
      checkEqual(formulaTotal(cityOf(town, k)), count + 2 * step * (count - k), "formula total");
    });
  }
}

}  // namespace

int main() {
  return runTests({
      {"exact against every set of buildings", exactMatchesEverySetOfBuildings},
      {"exact against every set of homes and offices", exactMatchesEverySetOfHomesAndOffices},
      {"exact against the DP over bridge positions", exactMatchesTheDpOverBridgePositions},
      {"formula <= exact, and both fall with K", totalsAreOrdered},
      {"shuffled, shifted and mirrored", totalsIgnoreOrderOriginAndDirection},
      {"plans for 100,000 residents", largePlansCanBeDriven},
      {"100,000 evenly spaced", evenlySpacedTotalsMatchTheClosedForm},
  });
}
