// Expected totals, straight from the statement and slow. Shares nothing with main.cpp.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <set>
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

// What the trips that lie strictly between neighbouring bridges x < y drive out of their way.
inline std::int64_t detoursBetween(const Town& town, std::int64_t x, std::int64_t y) {
  std::int64_t sum = 0;
  for (const Row& row : town) {
    const std::int64_t a = std::min(row.home, row.office), b = std::max(row.home, row.office);
    if (row.crosses() && x < a && b < y) sum += 2 * std::min(a - x, y - b);
  }
  return sum;
}

// Element k is the true minimum with at most k bridges, for k up to N + 1, in O(N^3). It knows no
// groups, order of trips or medians: it lays bridges from left to right, at homes and offices.
// Two more bridges, too far away to help anybody, close the row at both ends.
inline std::vector<std::int64_t> overBridgePositions(const Town& town) {
  constexpr std::int64_t farAway = 1000 * riverLength;
  std::set<std::int64_t> distinct{-farAway, farAway};
  std::int64_t direct = 0;
  for (const Row& row : town) {
    distinct.insert({row.home, row.office});
    direct += drive({row}, {row.home});
  }
  const std::vector<std::int64_t> sites(distinct.begin(), distinct.end());
  std::vector<std::vector<std::int64_t>> between(sites.size());
  std::vector<std::int64_t> upTo(sites.size());  // The least detour left of a bridge at this site.
  for (std::size_t y = 1; y < sites.size(); ++y) {
    for (std::size_t x = 0; x < y; ++x)
      between[y].push_back(detoursBetween(town, sites[x], sites[y]));
    upTo[y] = between[y][0];
  }
  std::vector<std::int64_t> best{drive(town, {})};
  while (best.size() < town.size() + 2) {
    for (std::size_t y = sites.size() - 1; y > 0; --y)
      for (std::size_t x = 1; x < y; ++x) upTo[y] = std::min(upTo[y], upTo[x] + between[y][x]);
    best.push_back(direct + upTo.back());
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
