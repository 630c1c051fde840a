// Expected totals, straight from the statement and slow. Shares nothing with main.cpp.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <vector>

#include "town.h"

namespace oracle {

constexpr std::int64_t impossible = INT64_MAX / 4;

inline std::int64_t driveOver(const Row& row, std::int64_t bridge) {
  return std::abs(row.home - bridge) + 1 + std::abs(row.office - bridge);
}

// What everybody drives, each over the best of these bridges.
inline std::int64_t drive(const Town& town, const std::vector<std::int64_t>& bridges) {
  std::int64_t total = 0;
  for (const Row& row : town) {
    std::int64_t best = row.crosses() ? impossible : std::abs(row.home - row.office);
    for (const std::int64_t bridge : bridges) best = std::min(best, driveOver(row, bridge));
    if (best == impossible) return impossible;
    total += best;
  }
  return total;
}

// Element k is the true minimum with at most k bridges, over every set of the given sites.
inline std::vector<std::int64_t> overAllBridgeSets(const Town& town,
                                                   const std::vector<std::int64_t>& sites) {
  std::vector<std::int64_t> best(sites.size() + 1, impossible);
  for (unsigned set = 0; set < 1U << sites.size(); ++set) {
    std::vector<std::int64_t> bridges;
    for (std::size_t i = 0; i < sites.size(); ++i)
      if (set >> i & 1) bridges.push_back(sites[i]);
    const std::int64_t total = drive(town, bridges);
    for (std::size_t k = bridges.size(); k < best.size(); ++k) best[k] = std::min(best[k], total);
  }
  return best;
}

// The statement's GroupCost of the residents in the set.
inline std::int64_t groupCost(const Town& town, unsigned set) {
  std::int64_t highestStart = 0, lowestEnd = riverLength;
  for (std::size_t i = 0; i < town.size(); ++i) {
    if (!(set >> i & 1) || !town[i].crosses()) continue;
    highestStart = std::max(highestStart, std::min(town[i].home, town[i].office));
    lowestEnd = std::min(lowestEnd, std::max(town[i].home, town[i].office));
  }
  return 2 * std::max<std::int64_t>(0, highestStart - lowestEnd);
}

// The formula's total over every split into at most `groups` groups, contiguous or not.
inline std::int64_t overAllPartitions(const Town& town, int groups) {
  const unsigned everybody = (1U << town.size()) - 1;
  std::vector<std::int64_t> alone;
  for (unsigned set = 0; set <= everybody; ++set) alone.push_back(groupCost(town, set));
  std::vector<std::int64_t> best = alone;
  for (int k = 1; k < groups; ++k)
    for (unsigned set = everybody; set > 0; --set)
      for (unsigned part = set; part > 0; part = (part - 1) & set)
        best[set] = std::min(best[set], best[set ^ part] + alone[part]);
  std::int64_t total = best[everybody];
  for (const Row& row : town) total += std::abs(row.home - row.office) + (row.crosses() ? 1 : 0);
  return total;
}

}  // namespace oracle
