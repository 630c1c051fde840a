// P3644, Bridge Construction Optimization: build at most K bridges so that N residents drive least.
//
// Every total is  (sum of |S - T|) + (number of residents who cross) + penalty,  and only the
// penalty depends on the bridges. There are two penalties, and so two totals: the statement's
// GroupCost formula, which is only a lower bound on the distance driven, and the true minimum.
//
//   Part 1. The statement's solution: a sort and a DP in O(N^2 K). You may stop after it.
//   Part 2. Large cities and the true minimum.
//   Part 3. Input and the command line.

// A judge passes no options, so set the mode here. The judge's sample tells its edition:
//   formula  header N K, the formula's total  the sample begins "3 1" and gives 17
//   exact    header N K, the true minimum     the same sample; try this if formula is rejected
//   apio     header K N, the true minimum     begins "1 5", gives 24: Luogu's P3644, APIO 2015
#ifndef DEFAULT_MODE
#define DEFAULT_MODE formula
#endif

#if __cplusplus < 201402L && !(defined(_MSVC_LANG) && _MSVC_LANG >= 201402L)
#error "Choose C++14 or later as the language, or compile with -std=c++17. GCC must be 5 or later."
#endif
#ifdef _MSC_VER
#pragma warning(disable : 4996)  // Or MSVC's /sdl rejects strerror and fopen.
#endif
#undef min  // A contestant's template, or <windows.h>, may have made these names macros.
#undef max

// A template may #define int long long. Each part sets that aside, and gives it back at its end.
#pragma push_macro("int")
#ifdef int  // Newer compilers warn about #undef of a keyword.
#undef int
#endif

#include <algorithm>
#include <array>
#include <cctype>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <new>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

// ======== Part 1. The statement's solution ========

namespace p3644 {  // In here the file's names hide those of the system and of any lines above.

using std::FILE;
using std::int64_t;
using std::max;
using std::min;
using std::size_t;
using std::string;
using std::to_string;
using std::uint64_t;
using std::vector;

enum class Mode { formula, exact, apio };

using Building = std::int32_t;  // The sum of two still fits.
using Distance = int64_t;       // Totals reach 10^16.

constexpr Building lastBuilding = 1'000'000'000;
constexpr Distance tooFar = INT64_MAX / 2;

// The stretch of river between the home and the office of a resident who crosses it; a <= b.
// A bridge within the stretch adds no distance, and one outside it adds twice the gap.
struct Trip {
  Building a, b;
};

struct City {
  int bridges = 0;           // Must be at least 1 if anybody crosses.
  Distance unavoidable = 0;  // The total without the penalty.
  vector<Trip> trips;

  void addResident(Building home, Building office, bool crosses) {
    const Trip trip{min(home, office), max(home, office)};
    unavoidable += trip.b - trip.a + (crosses ? 1 : 0);
    if (crosses) trips.push_back(trip);
  }
};

// The least sum of GroupCost over at most `bridges` groups of trips, in O(N^2 K). A group's
//     GroupCost = 2 * max(0, max a - min b)
// is the detour of its two outermost trips. Each trip takes the bridge nearest its midpoint, so in
// that order a group is a run of neighbours, and the DP only has to try where the last run starts.
Distance statementPenalty(vector<Trip> trips, int bridges) {
  std::sort(trips.begin(), trips.end(), [](Trip x, Trip y) { return x.a + x.b < y.a + y.b; });
  const int n = static_cast<int>(trips.size());
  const int groups = min(bridges, n);

  // dp[k][j] is the least penalty of the first j trips in at most k groups.
  vector<vector<Distance>> dp(groups + 1, vector<Distance>(n + 1, tooFar));
  for (int k = 0; k <= groups; ++k) dp[k][0] = 0;
  for (int k = 1; k <= groups; ++k) {
    for (int j = 1; j <= n; ++j) {
      Distance maxA = 0, minB = tooFar;
      for (int i = j - 1; i >= 0; --i) {  // The last group is the trips i to j - 1.
        maxA = max<Distance>(maxA, trips[i].a);
        minB = min<Distance>(minB, trips[i].b);
        const Distance groupCost = 2 * max<Distance>(0, maxA - minB);
        dp[k][j] = min(dp[k][j], dp[k - 1][i] + groupCost);
      }
    }
  }
  return dp[groups][n];
}

}  // namespace p3644
#ifndef int  // Or the pop would erase a #define int that was typed into this part.
#pragma pop_macro("int")
#endif

using namespace p3644;  // For your own lines below. The file may be cut at a part's heading.

// ======== Part 2. Large cities and the true minimum ========
// The same recurrence, made fast. With the detour that a group really drives in place of
// GroupCost, it gives the true minimum.

#pragma push_macro("int")
#ifdef int
#undef int
#endif

namespace p3644 {

// ---- Sorting in linear time ----

// Deals the items into buckets by their keys' leading bits, and those buckets again, until each
// item is a few steps from its place. Large ranges stay in place: fresh memory is slow to touch.
template <class Item, class Key>
void roughSort(Item* items, int count, Key key) {
  constexpr int fewItems = 16, cheapToCopy = 4096;
  if (count <= fewItems) return;
  int64_t low = key(items[0]), high = low;
  for (int i = 1; i < count; ++i) {
    low = min<int64_t>(low, key(items[i]));
    high = max<int64_t>(high, key(items[i]));
  }
  if (low == high) return;
  const int mostBuckets = count <= cheapToCopy ? 2 * count : 256;
  int shift = 0;
  while ((high - low) >> shift >= mostBuckets) ++shift;
  const int buckets = static_cast<int>((high - low) >> shift) + 1;
  const auto bucketOf = [=](Item item) { return static_cast<int>((key(item) - low) >> shift); };

  vector<int> next(buckets + 1);  // Where each bucket's next item goes.
  for (int i = 0; i < count; ++i) ++next[bucketOf(items[i]) + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  const auto takeSlot = [&](Item item) -> Item& { return items[next[bucketOf(item)]++]; };
  if (count <= cheapToCopy) {
    for (const Item item : vector<Item>(items, items + count)) takeSlot(item) = item;
  } else {
    const vector<int> stops(next.begin() + 1, next.end());
    while (!std::equal(stops.begin(), stops.end(), next.begin())) {
      for (int b = 0; b < buckets; ++b) {
        // Each swap places one item for good. The one that it brings here waits for a later round.
        const int stop = stops[b];
        for (int i = next[b]; i < stop; ++i) std::swap(items[i], takeSlot(items[i]));
      }
    }
  }
  for (int b = 0; b < buckets; ++b) {
    const int start = b == 0 ? 0 : next[b - 1];
    if (next[b] - start > fewItems) roughSort(items + start, next[b] - start, key);
  }
}

// Sorts by a non-negative integer key, in O(n).
template <class Item, class Key>
void sortBy(vector<Item>& items, Key key) {
  roughSort(items.data(), static_cast<int>(items.size()), key);
  for (size_t i = 1; i < items.size(); ++i) {
    const Item item = items[i];
    size_t place = i;
    for (; place > 0 && key(item) < key(items[place - 1]); --place) items[place] = items[place - 1];
    items[place] = item;
  }
}

// ---- The two group costs ----
// groupCost(i, j) is the penalty when the sorted trips i to j - 1 share one bridge; i < j.

// A trip that contains another is served by whatever serves the inner one, so it never changes a
// GroupCost. Returns enough of the trips for the formula, rising in both ends.
vector<Trip> innermost(vector<Trip> trips) {
  sortBy(trips, [](Trip trip) { return trip.b; });
  size_t kept = 0;
  for (const Trip trip : trips)
    if (kept == 0 || trip.a > trips[kept - 1].a) trips[kept++] = trip;
  trips.resize(kept);
  return trips;
}

// GroupCost in O(1): where trips rise in both ends, the last has max a and the first has min b.
struct FormulaCost {
  const vector<Trip>& trips;

  int size() const { return static_cast<int>(trips.size()); }
  Distance high(int j) const { return 2 * Distance{trips[j - 1].a}; }
  Distance low(int i) const { return 2 * Distance{trips[i].b}; }
  Distance operator()(int i, int j) const { return max<Distance>(0, high(j) - low(i)); }
};

// An end of a trip, packed so that ends compare by building and no two are equal.
struct End {
  int64_t key;

  static End a(Trip trip, int index) { return {int64_t{trip.a} << 32 | (index << 1)}; }
  static End b(Trip trip, int index) { return {int64_t{trip.b} << 32 | (index << 1 | 1)}; }
  Building building() const { return static_cast<Building>(key >> 32); }
  int tripIndex() const { return static_cast<int>((key & UINT32_MAX) >> 1); }
};

// The trips by midpoint, the only order in which the true groups are runs; and all their ends.
struct MidpointOrder {
  vector<Trip> trips;
  vector<End> ends;

  explicit MidpointOrder(vector<Trip> unsorted) : trips(std::move(unsorted)) {
    sortBy(trips, [](Trip trip) { return trip.a + trip.b; });
    ends.reserve(2 * trips.size());
    for (int i = 0; i < static_cast<int>(trips.size()); ++i) {
      ends.push_back(End::a(trips[i], i));
      ends.push_back(End::b(trips[i], i));
    }
    sortBy(ends, [](End end) { return end.key; });
  }
};

// The detour that a group really drives, over a bridge at a median of its ends. It remembers the
// last group, and a call takes time in proportion to how far that group and its bridge must move.
class ExactCost {
 public:
  explicit ExactCost(const MidpointOrder& sorted) : order(sorted) {}

  int size() const { return static_cast<int>(order.trips.size()); }

  Distance operator()(int i, int j) {
    while (last < j) tally(last++, +1);
    while (first > i) tally(--first, +1);
    while (last > j) tally(--last, -1);
    while (first < i) tally(first++, -1);
    while (surplus > 0) pass(order.ends[median++], -1);
    while (surplus < 0) pass(order.ends[--median], +1);
    return 2 * gaps;
  }

  Building bridge(int i, int j) {
    (*this)(i, j);
    return order.ends[median].building();
  }

 private:
  // A trip joins the group (+1) or leaves it (-1). Products stand in for unpredictable branches.
  void tally(int index, int sign) {
    const Trip trip = order.trips[index];
    const int above = End::a(trip, index).key >= order.ends[median].key;
    const int below = End::b(trip, index).key < order.ends[median].key;
    surplus += sign * (above - below);
    gaps += sign * Distance{above * trip.a - below * trip.b};
  }

  // The bridge moves up (-1) or down (+1) past an end, which counts if it is the group's.
  void pass(End end, int sign) {
    const int index = end.tripIndex();
    const int change = sign * ((index >= first) & (index < last));
    surplus += change;
    gaps += change * Distance{end.building()};
  }

  const MidpointOrder& order;
  int first = 0, last = 0;  // The group is the trips first to last - 1.
  int median = 0;           // The bridge stands just before order.ends[median].
  int surplus = 0;          // Trips wholly above the bridge, less trips wholly below it.
  Distance gaps = 0;        // a of the former less b of the latter: their gaps, at surplus 0.
};

// The best single bridge, without a sort: finds a median of all ends, ten bits at a time. O(n).
Building medianEnd(const vector<Trip>& trips) {
  Building median = 0;
  size_t rank = trips.size();  // Among the ends that share the bits found so far.
  for (int shift = 20; shift >= 0; shift -= 10) {
    std::array<size_t, 1024> counts{};
    for (const Trip trip : trips) {
      for (const Building end : {trip.a, trip.b}) {
        const int digit = (end ^ median) >> shift;
        if (digit < 1024) ++counts[digit];
      }
    }
    int digit = 0;
    for (; counts[digit] < rank; ++digit) rank -= counts[digit];
    median += digit << shift;
  }
  return median;
}

// ---- The fast partition DP ----
// Cuts n items into at most K contiguous groups, for the least sum of groupCost and then the
// fewest groups. Needs n > 0 and K > 0. The cost must be Monge, as both above are:
//     groupCost(a, c) + groupCost(b, d) <= groupCost(a, d) + groupCost(b, c)  for a < b < c < d.

struct Partition {
  Distance cost = 0;
  vector<int> cuts;  // From 0 up to n: group g is the items cuts[g] to cuts[g + 1] - 1.

  int groups() const { return static_cast<int>(cuts.size()) - 1; }
};

// Part 1's recurrence without k: any number of groups, but each costs `price` on top.
//     dp[j] = min over i < j of  dp[i] + groupCost(i, j) + price
// dp never falls as j rises, nor, by Monge, does the best i. The least i on a tie gives the
// fewest groups.
class PricedDp {
 public:
  template <class Cost>
  Partition solve(const Cost& groupCost, Distance groupPrice) {
    const int n = groupCost.size();
    price = groupPrice;
    dp.assign(n + 1, tooFar);
    from.resize(n + 1);
    dp[0] = 0;
    fill(groupCost);
    vector<int> cuts;
    cuts.reserve(n + 1);
    for (int j = n; j > 0; j = from[j]) cuts.push_back(j);
    const Distance cost = dp[n] - price * static_cast<int>(cuts.size());
    cuts.push_back(0);
    std::reverse(cuts.begin(), cuts.end());
    return {cost, std::move(cuts)};
  }

 private:
  // For a cost of the form max(0, high(j) - low(i)), in O(n). Only two i can be best: the first
  // whose group is free, and of those before it the one with the least dp[i] - low(i).
  void fill(const FormulaCost& groupCost) {
    int firstFree = 0, bestPaid = 0;
    Distance least = tooFar;
    for (int j = 1; j <= groupCost.size(); ++j) {
      const Distance high = groupCost.high(j);
      for (; groupCost.low(firstFree) < high; ++firstFree) {
        const Distance rest = dp[firstFree] - groupCost.low(firstFree);
        bestPaid += (rest < least) * (firstFree - bestPaid);  // A choice without a branch.
        least = min(least, rest);
      }
      from[j] = bestPaid + (dp[firstFree] < least + high) * (firstFree - bestPaid);
      dp[j] = min(dp[firstFree], least + high) + price;
    }
  }

  // For the exact cost, in O(n log(size of a group)): goes ahead by the last group's length.
  void fill(const ExactCost& groupCost) {
    ExactCost wide = groupCost, narrow = groupCost;
    for (int done = 0; done < groupCost.size();) {
      const int next = min(groupCost.size(), done + max(1, done - from[done]));
      relax(wide, from[done], done, next);
      fillBetween(wide, narrow, done, next);
      done = next;
    }
  }

  // The simplified LARSCH recursion. Given dp final up to `low`, and dp[high] the best over
  // i <= low, makes dp final up to `high`. Each scan has its own cost, so neither moves far.
  void fillBetween(ExactCost& wide, ExactCost& narrow, int low, int high) {
    if (high - low < 2) return;
    const int middle = (low + high) / 2;
    relax(wide, from[low], from[high], middle);
    fillBetween(wide, narrow, low, middle);
    // No i above low offers less than dp[low + 1] + price.
    if (dp[low + 1] + price < dp[high]) relax(narrow, low + 1, middle, high);
    fillBetween(wide, narrow, middle, high);
  }

  // Tries every i from `first` to `last` for dp[j].
  void relax(ExactCost& groupCost, int first, int last, int j) {
    for (int i = first; i <= last; ++i) {
      const Distance cost = dp[i] + groupCost(i, j) + price;
      if (cost < dp[j]) {
        dp[j] = cost;
        from[j] = i;
      }
    }
  }

  Distance price = 0;
  vector<Distance> dp;
  vector<int> from;
};

// The best of one group or two: one sweep of the cut.
template <class Cost>
Partition bestCut(const Cost& groupCost) {
  const int n = groupCost.size();
  Cost before = groupCost, after = groupCost;
  Distance least = after(0, n);
  int best = 0;
  for (int cut = 1; cut < n; ++cut) {
    const Distance cost = before(0, cut) + after(cut, n);
    if (cost < least) {
      least = cost;
      best = cut;
    }
  }
  return best == 0 ? Partition{least, {0, n}} : Partition{least, {0, best, n}};
}

// The fewest groups that all cost nothing, by making each as long as it can be.
template <class Cost>
Partition freeGroups(Cost groupCost) {
  vector<int> cuts{0};
  for (int j = 1; j < groupCost.size(); ++j)
    if (groupCost(cuts.back(), j + 1) > 0) cuts.push_back(j);
  cuts.push_back(groupCost.size());
  return {0, std::move(cuts)};
}

// Given two partitions that are both best at one price, the cuts of a third with a number of
// groups between theirs. Where a group of `many` lies within one of `few`, Monge lets the two
// swap tails at no loss, and the first place that gives enough groups is such a place.
vector<int> splice(const Partition& few, const Partition& many, int groups) {
  const int lead = groups - few.groups();
  int g = 0;
  while (many.cuts[g + lead + 1] > few.cuts[g + 1]) ++g;
  vector<int> cuts(many.cuts.begin(), many.cuts.begin() + g + lead + 1);
  cuts.insert(cuts.end(), few.cuts.begin() + g + 1, few.cuts.end());
  return cuts;
}

// The least cost is convex in the number of groups. This is a secant of that curve across K.
struct Secant {
  Partition few, many;  // few.groups() <= K < many.groups()

  // What a further group saves on average, rounded down.
  Distance slope() const { return (few.cost - many.cost) / (many.groups() - few.groups()); }

  // If `found` lies strictly between the ends, it replaces the one on its side of K.
  bool narrowTo(Partition found, int maxGroups) {
    if (found.groups() <= few.groups() || found.groups() >= many.groups()) return false;
    if (found.groups() <= maxGroups) few = std::move(found);
    else many = std::move(found);
    return true;
  }
};

// The best partition. By convexity some price makes K groups best, and a secant closes in on it.
template <class Cost>
Partition fastDp(const Cost& groupCost, int maxGroups) {
  if (maxGroups == 2) return bestCut(groupCost);
  Partition allFree = freeGroups(groupCost);
  if (allFree.groups() <= maxGroups) return allFree;
  Partition oneGroup{Cost(groupCost)(0, groupCost.size()), {0, groupCost.size()}};
  Secant secant{std::move(oneGroup), std::move(allFree)};
  PricedDp priced;

  // Costs often fall like 1 / K. Until that guess fails, scale the secant's slope to the one at K.
  constexpr int mostGuesses = 6;
  for (int guess = 0; guess < mostGuesses && secant.few.groups() < maxGroups; ++guess) {
    const double scale = 1.0 * secant.few.groups() * secant.many.groups() / maxGroups / maxGroups;
    const auto price = static_cast<Distance>(static_cast<double>(secant.slope()) * scale);
    if (!secant.narrowTo(priced.solve(groupCost, price), maxGroups)) break;
  }

  // The slope itself, as the price, narrows the secant unless the curve is straight there. Then
  // each further group saves just the slope.
  while (secant.few.groups() < maxGroups) {
    if (!secant.narrowTo(priced.solve(groupCost, secant.slope()), maxGroups)) {
      const Distance saved = secant.slope() * (maxGroups - secant.few.groups());
      return {secant.few.cost - saved, splice(secant.few, secant.many, maxGroups)};
    }
  }
  return std::move(secant.few);
}

// ---- The two totals ----

Distance formulaTotal(City city) {
  constexpr int64_t fewSteps = 1'000'000;  // Part 1 takes them in under a millisecond.
  const int64_t n = city.trips.size();
  if (n == 0 || n * n <= fewSteps / min<int64_t>(city.bridges, n))
    return city.unavoidable + statementPenalty(city.trips, city.bridges);
  if (city.bridges == 1) {  // The GroupCost of all trips needs no sort.
    Building maxA = 0, minB = lastBuilding;
    for (const Trip trip : city.trips) {
      maxA = max(maxA, trip.a);
      minB = min(minB, trip.b);
    }
    return city.unavoidable + 2 * Distance{max(0, maxA - minB)};
  }
  const vector<Trip> trips = innermost(std::move(city.trips));
  return city.unavoidable + fastDp(FormulaCost{trips}, city.bridges).cost;
}

struct Plan {
  Distance total = 0;
  vector<Building> bridges;  // Ascending, and no more than the total needs.
};

Plan exactPlan(City city) {
  Plan plan{city.unavoidable, {}};
  if (city.trips.empty()) return plan;
  if (city.bridges == 1) {
    const Building bridge = medianEnd(city.trips);
    for (const Trip trip : city.trips)
      plan.total += 2 * Distance{max({0, trip.a - bridge, bridge - trip.b})};
    return {plan.total, {bridge}};
  }
  const MidpointOrder order(std::move(city.trips));
  ExactCost groupCost(order);
  const Partition best = fastDp(groupCost, city.bridges);
  plan.total += best.cost;
  for (int g = 0; g < best.groups(); ++g)
    plan.bridges.push_back(groupCost.bridge(best.cuts[g], best.cuts[g + 1]));
  return plan;
}

}  // namespace p3644
#ifndef int
#pragma pop_macro("int")
#endif

// ======== Part 3. Input and the command line ========

#pragma push_macro("int")
#ifdef int
#undef int
#endif
#include <sys/stat.h>
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#else
#include <poll.h>
#include <unistd.h>
#endif
#ifdef __CYGWIN__
extern "C" int fileno(FILE*);  // Its -std=c++17 hides the declaration.
#endif

namespace p3644 {

// ---- The operating system: standard C++ cannot read just what has arrived ----
// Each stream is asked for its descriptor, as a redirected stdin or stdout need not be on 0 or 1.

#ifdef ONLINE_JUDGE  // Some judges fail a run that writes to stderr, or asks about a terminal.
constexpr bool onJudge = true;
#else
constexpr bool onJudge = false;
#endif

#ifdef _WIN32
constexpr const char* endOfInputKeys = "Ctrl-Z and Enter";

#if defined(__MINGW32__) && !defined(__MINGW64_VERSION_MAJOR)
int descriptorOf(FILE* stream) { return stream->_file; }  // MinGW.org's -std=c++17 hides _fileno.
#else
// A failed freopen leaves -1, on which MSVC's calls end the process. On -2 they just fail.
int descriptorOf(FILE* stream) { return _fileno(stream) == -1 ? -2 : _fileno(stream); }
#endif

bool isTerminal(FILE* stream) { return !onJudge && _isatty(descriptorOf(stream)) != 0; }

// To ask would take <windows.h>, for a warning's sake.
bool moreHasArrived(FILE* /*stream*/) { return false; }

int readBytes(FILE* stream, char* to, int most) {
  const int descriptor = descriptorOf(stream);
  if (_isatty(descriptor) != 0) most = min(most, 8192);  // Windows 7's console may refuse more.
  else _setmode(descriptor, _O_BINARY);  // Text mode would end UTF-16 at its first byte 0x1A.
  return _read(descriptor, to, most);
}

int writeBytes(FILE* stream, const char* from, int most) {
  return _write(descriptorOf(stream), from, most);
}
#else
constexpr const char* endOfInputKeys = "Ctrl-D";

int descriptorOf(FILE* stream) { return fileno(stream); }

bool isTerminal(FILE* stream) { return !onJudge && isatty(descriptorOf(stream)) != 0; }

bool isReady(pollfd stream, int timeout) {  // macOS cannot tell for /dev/tty, and says POLLNVAL.
  return poll(&stream, 1, timeout) > 0 && (stream.revents & POLLNVAL) == 0;
}

bool moreHasArrived(FILE* stream) {
  return !onJudge && isReady({descriptorOf(stream), POLLIN, 0}, 0);
}

// Repeats a read or a write that is interrupted, or comes too early for a non-blocking stream.
template <class Call>
int patiently(pollfd stream, Call call) {
  for (;;) {
    const int size = static_cast<int>(call(stream.fd));
    if (size >= 0 || (errno != EINTR && errno != EAGAIN)) return size;
    if (!isReady(stream, -1)) poll(nullptr, 0, 10);  // Sleeps for 10 ms.
  }
}

// A contestant may have a read and a write too. With the system's exact argument types no overload
// is a better match, and in parentheses the name is no call of a macro.
int readBytes(FILE* stream, void* to, size_t most) {
  const auto call = [=](int descriptor) { return (::read)(descriptor, to, most); };
  return patiently({descriptorOf(stream), POLLIN, 0}, call);
}

int writeBytes(FILE* stream, const void* from, size_t most) {
  const auto call = [=](int descriptor) { return (::write)(descriptor, from, most); };
  return patiently({descriptorOf(stream), POLLOUT, 0}, call);
}
#endif

bool isFile(FILE* stream) {
  struct stat status {};
  return fstat(descriptorOf(stream), &status) == 0 && (status.st_mode & S_IFMT) == S_IFREG;
}

// Takes no string, as to build one allocates, which may change errno.
[[noreturn]] void failTo(const char* action) {
  const int cause = errno;
  // A failed freopen closes the stream, and not every system shows that in its descriptor.
  const char* const hint =
      cause == EBADF ? "; if you use freopen, check the file's name and the working folder" : "";
  throw std::runtime_error(string("cannot ") + action + ": " + std::strerror(cause) + hint);
}

void tell(const string& message) { std::fprintf(stderr, "bridges: %s\n", message.c_str()); }

// ---- Bytes to plain text ----

constexpr int blockSize = 1 << 15;

bool within(int code, int first, int last) { return code >= first && code <= last; }

// Full-width characters have ASCII twins. The spaces and invisible marks of web pages are blanks.
char asciiFor(int code) {
  if (code < 0x80) return static_cast<char>(code);
  if (within(code, 0xFF01, 0xFF5E)) return static_cast<char>(code - 0xFF01 + '!');
  const bool blank = code == 0xA0 || code == 0x61C || within(code, 0x2000, 0x200F) ||
                     within(code, 0x202A, 0x202F) || within(code, 0x2060, 0x2069) ||
                     code == 0x3000 || code == 0xFEFF;
  return blank ? ' ' : '?';
}

bool isAscii(const string& text) {
  uint64_t bits = 0;
  size_t i = 0;
  for (uint64_t eight = 0; i + 8 <= text.size(); i += 8) {
    std::memcpy(&eight, &text[i], 8);
    bits |= eight;
  }
  for (; i < text.size(); ++i) bits |= text[i] & 0x80;
  return (bits & 0x8080808080808080) == 0;
}

// Turns the input, in UTF-8 or UTF-16, into ASCII. A character may straddle two reads.
class Decoder {
 public:
  explicit Decoder(FILE* stream) : input(stream) {}

  // Adds the text of one read. Returns false at the end of the input.
  bool appendTo(string& text) {
    const size_t start = text.size();
    bool more = appendBytes(text);
    if (encoding == Encoding::unknown) {
      if (text.size() == start + 1) more = appendBytes(text);
      encoding = encodingOf(text.substr(start, 2));
    }
    if (encoding == Encoding::utf8 && missing == 0 && isAscii(text)) return more;
    const string bytes = text.substr(start);
    text.resize(start);
    for (const unsigned char byte : bytes) {
      if (encoding == Encoding::utf8) addUtf8(byte, text);
      else addUtf16(byte, text);
    }
    if (!more && missing > 0) text += '?';
    return more;
  }

 private:
  enum class Encoding { unknown, utf8, utf16Little, utf16Big };

  bool appendBytes(string& text) {
    const size_t start = text.size();
    text.resize(start + blockSize);
    const int size = readBytes(input, &text[start], blockSize);
    if (size < 0) failTo("read the input");
    text.resize(start + size);
    return size > 0;
  }

  // UTF-16 starts with a byte-order mark, or with a character of which one half is 0.
  static Encoding encodingOf(const string& start) {
    if (start == "\xFE\xFF" || start.find('\0') == 0) return Encoding::utf16Big;
    if (start == "\xFF\xFE" || start.find('\0') == 1) return Encoding::utf16Little;
    return Encoding::utf8;
  }

  void addUtf8(int byte, string& text) {
    if (missing > 0 && within(byte, 0x80, 0xBF)) {
      code = code << 6 | (byte & 0x3F);
      if (--missing == 0) text += code < 0x80 ? '?' : asciiFor(code);
      return;
    }
    if (missing > 0) text += '?';
    missing = 0;
    code = byte & 0x1F;
    if (within(byte, 0xC2, 0xDF)) missing = 1;
    else if (within(byte, 0xE0, 0xEF)) missing = 2;
    else text += asciiFor(byte);
  }

  void addUtf16(int byte, string& text) {
    missing = 1 - missing;
    if (missing > 0) code = byte;
    else text += asciiFor(encoding == Encoding::utf16Big ? code << 8 | byte : byte << 8 | code);
  }

  FILE* input;
  Encoding encoding = Encoding::unknown;
  int code = 0, missing = 0;  // The character that has begun, and how many bytes it still lacks.
};

// ---- Plain text to words ----

enum class Bank { none, a, b };
constexpr int64_t notANumber = -1;
constexpr char ctrlZ = '\x1A';

bool isDigit(char c) { return c >= '0' && c <= '9'; }
bool isBank(char c) { return c == 'A' || c == 'B' || c == 'a' || c == 'b'; }
bool isBlank(char c) { return c == ' ' || (c >= '\t' && c <= '\r') || c == ctrlZ; }

// The value of eight digits, all at once: neighbours join into twos, fours and the whole.
inline int64_t eightDigits(const char* text) {
  const auto at = [=](int i) { return uint64_t{static_cast<unsigned char>(text[i])} << (8 * i); };
  uint64_t digits = at(0) | at(1) | at(2) | at(3) | at(4) | at(5) | at(6) | at(7);  // One load.
  digits ^= 0x3030303030303030;
  if ((digits + 0x7676767676767676) & 0x8080808080808080) return notANumber;  // One is above 9.
  digits = (10 * digits + (digits >> 8)) & 0x00FF00FF00FF00FF;
  digits = (100 * digits + (digits >> 16)) & 0x0000FFFF0000FFFF;
  return static_cast<std::uint32_t>(10'000 * digits + (digits >> 32));
}

struct Word {
  int64_t line;
  string text;  // Empty at the end of the input.
  bool isBank = false;
  int64_t number = notANumber;

  bool isNumber() const { return number != notANumber; }
};

// Takes one word at a time, and waits for nothing beyond the blank that ends it.
class Scanner {
 public:
  explicit Scanner(FILE* stream) : input(stream), decoder(stream) {}

  bool readsTerminal() const { return isTerminal(input); }

  // The input ends with what has arrived: from now on, or from the next Ctrl-Z on.
  void stopWaiting() { waiting = Waiting::never; }
  void stopWaitingAtCtrlZ() {
    waiting = Waiting::untilCtrlZ;
    searchStart = cursor - text.data();
  }

  // Moves to the next word. Returns false if the input ends first, or a stream passes `mostBlanks`.
  bool findWord(int64_t mostBlanks = INT64_MAX) {
    const int64_t lastLine = line;
    skipBlanks();
    if (cursor < end || refill(mostBlanks)) return true;
    line = lastLine;
    return false;
  }

  // Takes the word that was found, if it is a bank. The building may follow at once, as in A7.
  Bank takeBank() {
    if (!isBank(cursor[0])) return Bank::none;
    if (!isBlank(cursor[1]) && !isDigit(cursor[1]) && cursor[1] != '+') return Bank::none;
    const char letter = *cursor++;
    return letter == 'A' || letter == 'a' ? Bank::a : Bank::b;
  }

  // Takes the word that was found, if it is a number up to `limit`. Huge ones count as INT32_MAX.
  int64_t takeNumber(int64_t limit) {
    const char* c = cursor;
    if (c[0] == '+' && isDigit(c[1])) ++c;
    int64_t number = end - c > 8 ? eightDigits(c) : notANumber;
    if (number == notANumber) number = 0;
    else c += 8;
    for (; isDigit(*c); ++c) number = min<int64_t>(10 * number + (*c - '0'), INT32_MAX);
    if (!isBlank(*c) || number > limit) return notANumber;
    cursor = c;
    return number;
  }

  // Takes any word, with its text: for what stands around the residents, and for messages.
  Word takeWord() {
    constexpr int64_t longestGap = 1 << 24;  // A stream's blanks may never end.
    constexpr size_t longestText = 100;
    if (!findWord(longestGap)) return {line, ""};
    const char* const start = cursor;
    const bool bank = takeBank() != Bank::none;
    const int64_t number = bank ? notANumber : takeNumber(INT32_MAX);
    if (cursor == start) cursor = std::find_if(start, end, isBlank);
    const size_t size = min<size_t>(cursor - start, longestText);
    return {line, string(start, size), bank, number};
  }

 private:
  enum class Waiting { untilEnd, untilCtrlZ, never };

  void skipBlanks() {
    const char* c = cursor;
    for (; isBlank(*c); ++c)
      if (*c != ' ') line += *c == '\r' || (*c == '\n' && c[-1] != '\r');
    cursor = c;
  }

  // Reads on until a whole word has arrived. One blank stays in front, as it may be a CR.
  // Ctrl-Z is looked for here, once per read: in skipBlanks that would cost 8% of a run.
  bool refill(int64_t mostBlanks) {
    while (cursor == end && !ended && (mostBlanks >= 0 || isFile(input))) {
      if (waiting == Waiting::untilCtrlZ && text.find(ctrlZ, searchStart) != string::npos)
        stopWaiting();
      text.erase(0, end - 1 - text.data());
      searchStart = 0;
      ended = !extendText();
      if (ended) text += ' ';
      cursor = text.data() + 1;
      end = text.data() + text.size();
      while (!isBlank(end[-1])) --end;
      mostBlanks -= end - cursor;
      skipBlanks();
    }
    return cursor < end;
  }

  bool extendText() {
    constexpr size_t longestWord = 1 << 20;
    if (text.size() > 1 + longestWord) {  // It may never end. Cut it, and let it be no number.
      text += '?';
      return false;
    }
    const bool mayRead = waiting != Waiting::never || isFile(input) || moreHasArrived(input);
    return mayRead && decoder.appendTo(text);
  }

  FILE* input;
  Decoder decoder;
  string text = " ";  // A blank; up to `end`, words with a blank after each; an unfinished word.
  const char* cursor = text.data() + 1;
  const char* end = cursor;
  int64_t line = 1;
  Waiting waiting = Waiting::untilEnd;
  size_t searchStart = 0;  // Before this place in `text`, a Ctrl-Z is just a blank.
  bool ended = false;
};

// ---- Words to a city ----

constexpr int mostResidents = 10'000'000, mostBridges = lastBuilding + 1;

string quote(string text) {
  for (char& c : text)
    if (within(c, 0, ' ' - 1) || c == '\x7F') c = '?';
  return '"' + text + '"';
}

string describe(const Word& word) {
  constexpr size_t shown = 24;
  if (word.text.empty()) return "the end of the input";
  return quote(word.text.size() > shown ? word.text.substr(0, shown) + "..." : word.text);
}

string atLine(const Word& word) { return "line " + to_string(word.line) + ": "; }

[[noreturn]] void refuse(const Word& found, const string& expected) {
  throw std::runtime_error(atLine(found) + "expected " + expected + ", found " + describe(found));
}

// Whether a line holds a bank, a digit, a bank and a digit, whatever stands between them.
bool resemblesResident(const Word& line) {
  int fields = 0;
  for (size_t i = 0; i < line.text.size(); ++i) {
    const bool bank = isBank(line.text[i]) && !std::isalpha(line.text[i + 1]);
    if (fields % 2 == 0 ? bank : isDigit(line.text[i])) ++fields;
  }
  return fields >= 4;
}

// The line that was meant as the header, as one word. It is above the residents, if any are seen.
Word damagedHeader(const vector<Word>& words) {
  vector<Word> lines;
  for (const Word& word : words) {
    if (lines.empty() || lines.back().line < word.line) lines.push_back(word);
    else if (!word.text.empty()) lines.back().text += ' ' + word.text;
  }
  for (size_t i = 1; i < lines.size(); ++i)
    if (resemblesResident(lines[i])) return lines[i - 1];
  for (const Word& line : lines)
    if (isDigit(line.text[0])) return line;
  return lines[0];
}

bool endsWithResident(const vector<Word>& words) {
  if (words.size() < 4) return false;
  const auto row = words.end() - 4;
  return row[0].isBank && row[1].isNumber() && row[2].isBank && row[3].isNumber();
}

struct Header {
  Word n, k;
  bool kFirst;
};

// The header is the first two numbers that begin a line. A short title may stand above it.
Header findHeader(Scanner& scanner, bool kFirst) {
  constexpr size_t longestTitle = 200;
  vector<Word> words{scanner.takeWord()};
  for (size_t i = 0; i < longestTitle && !words[i].text.empty(); ++i) {
    words.push_back(scanner.takeWord());
    const Word &first = words[i], &second = words[i + 1];
    const bool beginsLine = i == 0 || words[i - 1].line < first.line;
    if (beginsLine && first.isNumber() && second.isNumber())
      return kFirst ? Header{second, first, true} : Header{first, second, false};
    if (endsWithResident(words)) {
      if (words.size() == 4) words.resize(2);  // It comes first: quote what stands for N and K.
      break;
    }
  }
  refuse(damagedHeader(words), kFirst ? "the header `K N`" : "the header `N K`");
}

[[noreturn]] void refuseCount(const Header& header, int64_t rows) {
  const string swapped = header.kFirst ? "`N K`: use --exact or --formula" : "`K N`: use --apio";
  throw std::runtime_error(atLine(header.n) + "N is " + to_string(header.n.number) +
                           ", but the number of residents is " + to_string(rows) +
                           (rows == header.k.number ? "; the header looks like " + swapped : ""));
}

// Kept out of the next two, which run for every word, so that they are small enough to inline.
[[noreturn]] void refuseNext(Scanner& scanner, const char* expected) {
  refuse(scanner.takeWord(), expected);
}

inline Bank readBank(Scanner& scanner) {
  const Bank bank = scanner.findWord() ? scanner.takeBank() : Bank::none;
  if (bank == Bank::none) refuseNext(scanner, "bank A or B");
  return bank;
}

inline Building readBuilding(Scanner& scanner) {
  const int64_t building = scanner.findWord() ? scanner.takeNumber(lastBuilding) : notANumber;
  if (building == notANumber) refuseNext(scanner, "a building from 0 to 1000000000");
  return static_cast<Building>(building);
}

City readResidents(Scanner& scanner, const Header& header) {
  if (header.n.number > mostResidents) refuse(header.n, "N from 0 to " + to_string(mostResidents));
  if (header.k.number > mostBridges) refuse(header.k, "K from 0 to " + to_string(mostBridges));
  City city{static_cast<int>(header.k.number), 0, {}};
  city.trips.reserve(static_cast<size_t>(header.n.number));
  for (int row = 0; row < header.n.number; ++row) {
    if (!scanner.findWord()) refuseCount(header, row);
    const Bank homeBank = readBank(scanner);
    const Building home = readBuilding(scanner);
    const Bank officeBank = readBank(scanner);
    const Building office = readBuilding(scanner);
    city.addResident(home, office, homeBank != officeBank);
    if (city.bridges == 0 && !city.trips.empty())
      throw std::runtime_error(atLine(header.k) + "K is 0, but a resident has to cross the river");
  }
  return city;
}

// Returns a warning if text follows the last resident. Further rows that make just K in all betray
// a swapped header, so it waits for those, and for nothing else.
string readRest(Scanner& scanner, const Header& header) {
  const int64_t awaited = min<int64_t>(header.k.number, mostResidents);
  int64_t rows = header.n.number;
  scanner.stopWaitingAtCtrlZ();
  if (rows >= awaited) scanner.stopWaiting();
  else if (scanner.readsTerminal())
    tell(string("K is above N, so more rows may follow; end the input with ") + endOfInputKeys);
  const Word first = scanner.takeWord();
  if (first.text.empty()) return "";
  for (Word word = first; rows <= awaited && word.isBank; word = scanner.takeWord()) {
    if (!scanner.takeWord().isNumber() || !scanner.takeWord().isBank ||
        !scanner.takeWord().isNumber())
      break;
    if (++rows == awaited) scanner.stopWaiting();
  }
  if (rows > header.n.number && rows == header.k.number) refuseCount(header, rows);
  return atLine(first) + "warning: ignoring text after the last resident, from " + describe(first);
}

struct Input {
  City city;
  string warning;  // Empty if there is none.
};

Input readInput(FILE* stream, bool kFirst) {
  Scanner scanner(stream);
  const Header header = findHeader(scanner, kFirst);
  City city = readResidents(scanner, header);
  return {std::move(city), readRest(scanner, header)};
}

// ---- The command line ----

constexpr const char* help = R"(usage: bridges [--formula | --exact | --apio] [--plan] [FILE]

Prints the least total distance that N residents drive when at most K bridges
cross the river. Reads FILE, or standard input if FILE is absent or -.

Input: the header `N K`, then N residents `P S Q T`, with a home on bank P (A or
B) at building S and an office on bank Q at building T.
N <= 10000000, K <= 1000000001, and buildings run from 0 to 1000000000.

  --formula   the statement's GroupCost total, a lower bound on the distance
  --exact     the true minimum
  --apio      the true minimum, with the header `K N` (APIO 2015)
  --plan      the true minimum, and on a second line where to build
  -h, --help  this text

Exit status: 0 answered, 1 bad input or a failure, 2 a wrong command line.)";

struct UsageError : std::runtime_error {
  explicit UsageError(const string& what) : std::runtime_error(what + "; see --help") {}
};

struct Options {
  Mode mode = Mode::DEFAULT_MODE;
  const char* path = nullptr;
  bool modeGiven = false, plan = false, help = false;

  void choose(Mode chosen) {
    if (modeGiven && mode != chosen) throw UsageError("more than one mode given");
    mode = chosen;
    modeGiven = true;
  }
};

Options parseOptions(int argc, char** argv) {
  Options options;
  for (int i = 1; i < argc; ++i) {
    const string word = argv[i];
    if (word == "--formula") options.choose(Mode::formula);
    else if (word == "--exact") options.choose(Mode::exact);
    else if (word == "--apio") options.choose(Mode::apio);
    else if (word == "--plan") options.plan = true;
    else if (word == "--help" || word == "-h") options.help = true;
    else if (word.size() > 1 && word[0] == '-') throw UsageError("no option " + quote(word));
    else if (!options.path) options.path = argv[i];
    else throw UsageError("more than one file given: " + quote(options.path) + ", " + quote(word));
  }
  if (options.plan && options.modeGiven && options.mode == Mode::formula)
    throw UsageError("--formula has no --plan, as bridges may not reach its total");
  return options;
}

FILE* openInput(const string& path) {
  if (path == "-") return stdin;
  const string action = "open " + quote(path);
  FILE* const file = std::fopen(path.c_str(), "r");
  if (file) return file;
  if (path == "/dev/stdin") return stdin;  // A socket, say, cannot be opened again.
  failTo(action.c_str());
}

void print(const string& text) {
  // What was printed through stdout before, if anything, must come first.
  if (std::fflush(stdout) != 0) failTo("write the output");
  const string line = text + '\n';
  for (size_t done = 0; done < line.size();) {
    const int size = writeBytes(stdout, &line[done], static_cast<int>(line.size() - done));
    if (size < 0) failTo("write the output");
    done += size;
  }
}

void printPlan(const Plan& plan) {
  string sites;
  for (const Building bridge : plan.bridges) {
    if (!sites.empty()) sites += ' ';
    sites += to_string(bridge);
  }
  print(to_string(plan.total) + '\n' + sites);
}

// For a person who did not ask for the formula, and might take its total for the distance.
void printFormulaWithNote(City city) {
  constexpr size_t mostTripsToCheck = 100'000;
  const Distance total = formulaTotal(city);
  print(to_string(total));
  const string note = "note: the formula's total is a lower bound; --exact gives the true minimum";
  if (city.trips.size() > mostTripsToCheck) return tell(note);
  const Distance minimum = exactPlan(std::move(city)).total;
  if (minimum != total) tell(note + ", " + to_string(minimum));
}

void run(const Options& options) {
  if (options.help) return print(help);
  FILE* const stream = openInput(options.path ? options.path : "-");
  Input input = readInput(stream, options.mode == Mode::apio);
  City& city = input.city;
  if (options.plan) printPlan(exactPlan(std::move(city)));
  else if (options.mode != Mode::formula) print(to_string(exactPlan(std::move(city)).total));
  else if (!options.modeGiven && isTerminal(stderr)) printFormulaWithNote(std::move(city));
  else print(to_string(formulaTotal(std::move(city))));
  if (!onJudge && !input.warning.empty()) tell(input.warning);
}

}  // namespace p3644
#ifndef int
#pragma pop_macro("int")
#endif

signed main(signed argc, char** argv) {  // Not `int`, which may be a template's macro again.
  try {
    p3644::run(p3644::parseOptions(argc, argv));
    return 0;
  } catch (const p3644::UsageError& error) {
    p3644::tell(error.what());
    return 2;
  } catch (const std::bad_alloc&) {
    p3644::tell("out of memory");
  } catch (const std::exception& error) {
    p3644::tell(error.what());
  }
  return 1;
}
