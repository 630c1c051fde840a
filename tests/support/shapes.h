// Seeded generators of towns, each named for the shape that it makes.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <random>
#include <utility>

#include "town.h"

// The standard fixes the engine's output but not its distributions', so none is used: a seed makes
// the same town on every platform.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine(seed) {}

  // From low to high, both included.
  template <class Integer>
  Integer between(Integer low, Integer high) {
    return low + static_cast<Integer>(engine() % static_cast<std::uint64_t>(high - low + 1));
  }
  std::int64_t upTo(std::int64_t high) { return between<std::int64_t>(0, high); }
  std::size_t index(std::size_t size) { return between<std::size_t>(0, size - 1); }
  bool coin() { return upTo(1) == 1; }

  // Up to high, with every order of magnitude about as likely as any other.
  std::int64_t anyMagnitude(std::int64_t high) {
    int bits = 0;
    while ((high >> bits) > 1) ++bits;
    return upTo(high >> upTo(bits));
  }

  void shuffle(Town& town) {
    for (std::size_t i = town.size(); i > 1; --i) std::swap(town[i - 1], town[index(i)]);
  }

 private:
  std::mt19937_64 engine;
};

// Resident `index` of `count`, on a river with buildings 0 to `length`.
struct Slot {
  std::int64_t index, count, length;

  std::int64_t spacing() const { return std::max<std::int64_t>(1, length / count); }
};

using Ends = std::pair<std::int64_t, std::int64_t>;

namespace shape {

inline Ends near(std::int64_t start, std::int64_t length) { return {start, start + length}; }

inline Ends uniform(Random& random, Slot slot) {
  return {random.upTo(slot.length), random.upTo(slot.length)};
}

inline Ends shortTrips(Random& random, Slot slot) {
  const std::int64_t start = random.upTo(slot.length);
  return near(start, random.upTo(slot.spacing()));
}

inline Ends mixedLengths(Random& random, Slot slot) {
  const std::int64_t length = random.anyMagnitude(slot.length);
  return near(random.upTo(slot.length - length), length);
}

// Five nests, in each of which every trip contains the shorter ones.
inline Ends nested(Random& random, Slot slot) {
  const std::int64_t centre = slot.length * (1 + 2 * random.upTo(4)) / 10;
  const std::int64_t radius = random.upTo(slot.length / 7);
  return {centre - radius, centre + radius};
}

inline Ends heavyTies(Random& random, Slot slot) {
  const std::int64_t step = std::max<std::int64_t>(1, slot.length / 20);
  const std::int64_t start = step * random.upTo(slot.length / step);
  return near(start, step * random.upTo(2));
}

// Many numbers of bridges are equally good at one price.
inline Ends evenlySpaced(Random& /*random*/, Slot slot) {
  return near(slot.index * slot.spacing(), 0);
}

// Thirty districts, ever further apart.
inline Ends clustered(Random& random, Slot slot) {
  const std::int64_t district = random.upTo(29);
  const std::int64_t start = slot.length * district * district / 900;
  const std::int64_t offset = random.upTo(slot.length / 1000 + 1);
  return near(start + offset, random.upTo(slot.length / 100'000 + 1));
}

// Crowded near building 0 and ever emptier away from it.
inline Ends geometric(Random& random, Slot slot) {
  const std::int64_t start = random.anyMagnitude(slot.length);
  return near(start, random.upTo(start / slot.count + 1));
}

// Trips of one length: each overlaps many others and contains none.
inline Ends staggered(Random& random, Slot slot) {
  const std::int64_t length = std::min(100 * slot.spacing(), slot.length / 4);
  return near(random.upTo(slot.length - length), length);
}

}  // namespace shape

struct Shape {
  const char* name;
  Ends (*ends)(Random&, Slot);
  bool allCross = true;
};

constexpr std::array<Shape, 10> shapes{{
    {"uniform", shape::uniform},
    {"half_cross", shape::uniform, false},
    {"short_trips", shape::shortTrips},
    {"mixed_lengths", shape::mixedLengths},
    {"nested", shape::nested},
    {"heavy_ties", shape::heavyTies},
    {"evenly_spaced", shape::evenlySpaced},
    {"clustered", shape::clustered},
    {"geometric", shape::geometric},
    {"staggered", shape::staggered},
}};

// `count` residents in random order, at buildings 0 to `length`.
inline Town makeTown(const Shape& shape, Random& random, std::int64_t count, std::int64_t length) {
  Town town;
  for (std::int64_t index = 0; index < count; ++index) {
    auto [home, office] = shape.ends(random, {index, count, length});
    if (random.coin()) std::swap(home, office);
    const bool fromA = random.coin();
    const bool toA = shape.allCross ? !fromA : random.coin();
    town.push_back({fromA ? 'A' : 'B', std::clamp<std::int64_t>(home, 0, length), toA ? 'A' : 'B',
                    std::clamp<std::int64_t>(office, 0, length)});
  }
  random.shuffle(town);
  return town;
}
