// P3644, Bridge Construction Optimization: build at most K bridges so that N residents drive least.
//
// Every answer is  (sum of |S - T|) + (number of residents who cross) + penalty,  and only the
// penalty depends on the bridges. Those who share a bridge are neighbours in sorted order, so the
// least penalty is a partition DP over a cost per group. There are two such costs, and two totals:
//
//   mode      header   total
//   formula   N K      by the statement's GroupCost, a lower bound on the distance driven
//   exact     N K      the least distance that is really driven
//   apio      K N      the same as exact, for APIO 2015 "Palembang Bridges"
//
// For the statement's own solution, read FormulaCost and plainDp.

#ifndef DEFAULT_MODE
#define DEFAULT_MODE formula  // A judge passes no options: set formula, exact or apio here.
#endif

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <new>
#include <numeric>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#if __has_include(<unistd.h>) && !defined(ONLINE_JUDGE)
#include <unistd.h>
#define STDERR_IS_TERMINAL (isatty(STDERR_FILENO) != 0)
#else
#define STDERR_IS_TERMINAL false
#endif

namespace {

using std::int64_t, std::max, std::min, std::optional, std::size_t, std::string, std::vector;

enum class Mode { formula, exact, apio };

// ======== The city ========

using Building = std::int32_t;  // The sum of two still fits.
using Distance = int64_t;       // Totals reach 2 * 10^16.

constexpr Building lastBuilding = 1'000'000'000;
constexpr int mostResidents = 10'000'000;
constexpr int mostBridges = lastBuilding + 1;

// The stretch of river between the home and the office of a resident who crosses it; a <= b.
// A bridge within the stretch adds no distance, and one outside it adds twice the gap.
struct Trip {
  Building a, b;
};

struct City {
  int bridges = 0;
  Distance unavoidable = 0;  // The total without the penalty.
  vector<Trip> trips;

  void addResident(Building home, Building office, bool crosses) {
    const Trip trip{min(home, office), max(home, office)};
    unavoidable += trip.b - trip.a + (crosses ? 1 : 0);
    if (crosses) trips.push_back(trip);
  }
};

// ======== Reading: bytes to words ========

[[noreturn]] void failTo(const string& action) {
  const string reason = std::strerror(errno);
  throw std::runtime_error("cannot " + action + ": " + reason);
}

bool isDigit(int c) { return c >= '0' && c <= '9'; }
bool isBlank(int c) { return c == ' ' || c == '\n' || c == '\r'; }
bool endsLine(int c, int next) { return c == '\n' || (c == '\r' && next != '\n'); }

struct Word {
  string text;  // Short and printable; empty at the end of the input.
  int64_t line = 1;
  optional<int64_t> number;  // Set for a whole number; too large ones are capped.

  bool isBank() const { return text.size() == 1 && std::strchr("ABab", text[0]); }
};

// Splits UTF-8 or UTF-16 text with any line ends into words, reading a block at a time.
class Scanner {
 public:
  explicit Scanner(std::FILE* input) : file(input) {
    refill();
    const string start(block.data(), 2);  // A byte-order mark, or a half that is 0.
    bigEndian = start == "\xFE\xFF" || start[0] == 0;
    utf16 = bigEndian || start == "\xFF\xFE" || (start[1] == 0 && end - cursor > 1);
    advance();
  }

  // The next word, or an empty one if there is none within `mostBlanks` characters.
  Word word(int64_t mostBlanks = INT64_MAX) {
    constexpr size_t shown = 24;
    constexpr int64_t cap = INT32_MAX;
    Word word{"", line, {}};
    while (isBlank(ahead) && mostBlanks-- > 0) advance();
    int64_t value = 0;
    bool numeric = true;
    for (; ahead != EOF && !isBlank(ahead); advance()) {
      if (word.isBank() && (isDigit(ahead) || ahead == '+')) break;       // As in A7.
      if (word.text.size() > shown && (!numeric || value == cap)) break;  // It may not end.
      if (isDigit(ahead)) value = min(value * 10 + (ahead - '0'), cap);
      numeric = numeric && (isDigit(ahead) || (ahead == '+' && word.text.empty()));
      if (word.text.size() == shown) word.text += "...";
      if (word.text.size() < shown) word.text += static_cast<char>(ahead);
      word.line = line;
    }
    if (numeric && !word.text.empty() && word.text != "+") word.number = value;
    return word;
  }

  // A shortcut for nearly every resident: takes one that is written like "A 12 B 345" and lies
  // within the block. Anything else is left to word().
  bool takePlainResident(City& city) {
    if (utf16 || !isBlank(ahead)) return false;
    int lines = endsLine(ahead, *cursor);
    const char* homeBank = cursor;
    for (; isBlank(*homeBank); ++homeBank) lines += endsLine(homeBank[0], homeBank[1]);
    Building home = 0, office = 0;
    const char* const gap = plainPlace(homeBank, home);
    const char* const after = gap && *gap == ' ' ? plainPlace(gap + 1, office) : nullptr;
    if (!after || !isBlank(*after)) return false;
    city.addResident(home, office, *homeBank != gap[1]);
    line += lines;
    cursor = after;
    ahead = takeByte();
    return true;
  }

 private:
  // Reads a bank, a space and a building. Returns where they end, or null if they are not there.
  static const char* plainPlace(const char* text, Building& building) {
    if (text[0] < 'A' || text[0] > 'B' || text[1] != ' ' || !isDigit(text[2])) return nullptr;
    std::uint64_t value = 0;
    const char* digit = text + 2;
    while (isDigit(*digit)) value = value * 10 + (*digit++ - '0');
    if (digit - text > 12 || value > lastBuilding) return nullptr;
    building = static_cast<Building>(value);
    return digit;
  }

  void advance() {
    const int passed = std::exchange(ahead, decode());
    line += endsLine(passed, ahead);
  }

  // The next character: a line end, ' ' for any other blank, printable ASCII, '?' or EOF.
  int decode() {
    if (peekByte() == EOF) return EOF;
    int code = takeByte();
    if (utf16) {
      if (peekByte() == EOF) return '?';
      code = bigEndian ? code << 8 | takeByte() : takeByte() << 8 | code;
    } else if (code >= 0xC2 && code < 0xF0) {
      int missing = code < 0xE0 ? 1 : 2;
      for (code &= 0x1F; missing > 0 && (peekByte() & 0xC0) == 0x80; --missing)
        code = code << 6 | (takeByte() & 0x3F);
      if (missing > 0 || code < 0x80) return '?';
    }
    if ((code >= ' ' && code <= '~') || code == '\n' || code == '\r') return code;
    // Tabs, Ctrl-Z, the byte-order mark, and the spaces that are pasted from web pages.
    const bool blank = (code >= '\t' && code <= '\f') || code == 0x1A || code == 0xFEFF ||
                       code == 0xA0 || (code >= 0x2000 && code <= 0x200B) || code == 0x202F ||
                       code == 0x3000;
    return blank ? ' ' : '?';
  }

  int peekByte() {
    if (cursor == end) refill();
    return cursor == end ? EOF : static_cast<unsigned char>(*cursor);
  }

  int takeByte() { return static_cast<unsigned char>(*cursor++); }

  void refill() {
    if (std::feof(file)) return;
    const size_t size = std::fread(block.data(), 1, blockSize, file);
    if (std::ferror(file)) failTo("read the input");
    block[size] = 0;  // No plain resident holds this byte, so none runs past the block.
    cursor = block.data();
    end = cursor + size;
  }

  static constexpr size_t blockSize = 1 << 15;
  std::FILE* file;
  std::array<char, blockSize + 1> block{};
  const char* cursor = block.data();
  const char* end = cursor;
  bool utf16 = false, bigEndian = false;
  int ahead = EOF;  // The character before `cursor`: decoded, but not yet used.
  int64_t line = 1;
};

// ======== Reading: words to a city ========

string quote(string text) {
  for (char& c : text)
    if (static_cast<unsigned char>(c) < ' ') c = '?';
  return '"' + text + '"';
}

string atLine(const Word& word) { return "line " + std::to_string(word.line) + ": "; }

[[noreturn]] void refuse(const Word& found, const string& expected) {
  throw std::runtime_error(atLine(found) + "expected " + expected + ", found " +
                           (found.text.empty() ? "the end of the input" : quote(found.text)));
}

int numberUpTo(int limit, const char* name, const Word& word) {
  if (!word.number || *word.number > limit)
    refuse(word, string(name) + " from 0 to " + std::to_string(limit));
  return static_cast<int>(*word.number);
}

bool onBankA(const Word& word) {
  if (!word.isBank()) refuse(word, "bank A or B");
  return word.text == "A" || word.text == "a";
}

// Whether the four words from here on are P S Q T.
bool isResident(const Word* words) {
  return words[0].isBank() && words[1].number && words[2].isBank() && words[3].number;
}

// The header is the first two numbers that begin a line. A short title may stand above it.
std::pair<Word, Word> readHeader(Scanner& scanner, const string& layout) {
  constexpr size_t mostWords = 200;
  constexpr int64_t mostBlanks = 1 << 24;
  vector<Word> words{scanner.word(mostBlanks)};
  Word suspect = words[0];  // The line that was most likely meant as the header.
  for (size_t i = 0; i < mostWords && !words[i].text.empty(); ++i) {
    words.push_back(scanner.word(mostBlanks));
    if (i >= 2 && isResident(&words[i - 2])) break;
    const Word &first = words[i], &second = words[i + 1];
    if (i > 0 && first.line == words[i - 1].line) continue;
    if (first.number && second.number) return {first, second};
    if (i > 0 && first.isBank()) continue;
    suspect = first;
    if (second.line == first.line && !second.text.empty()) suspect.text += ' ' + second.text;
  }
  refuse(suspect, "the header `" + layout + "`");
}

std::array<Word, 4> readRow(Scanner& scanner) {
  return {scanner.word(), scanner.word(), scanner.word(), scanner.word()};
}

struct Input {
  City city;
  string warning;  // Empty if there is none.
};

// Throws unless the file holds a city that can be answered.
Input readInput(std::FILE* file, Mode mode) {
  const bool apio = mode == Mode::apio;
  Scanner scanner(file);
  auto [n, k] = readHeader(scanner, apio ? "K N" : "N K");
  if (apio) std::swap(n, k);
  const int residents = numberUpTo(mostResidents, "N", n);
  City city{numberUpTo(mostBridges, "K", k), 0, {}};
  city.trips.reserve(residents);

  int rows = 0;
  for (; rows < residents; ++rows) {
    if (scanner.takePlainResident(city)) continue;
    const auto [p, s, q, t] = readRow(scanner);
    if (p.text.empty()) break;
    const bool homeOnA = onBankA(p);
    const Building home = numberUpTo(lastBuilding, "a building", s);
    const bool crosses = onBankA(q) != homeOnA;
    city.addResident(home, numberUpTo(lastBuilding, "a building", t), crosses);
  }
  // Further rows are only counted: K of them in all betray a swapped header.
  std::array<Word, 4> row = readRow(scanner);
  const Word rest = row[0];
  for (; isResident(row.data()) && rows <= min(city.bridges, mostResidents); ++rows)
    row = readRow(scanner);
  const string mismatch = atLine(n) + "N is " + std::to_string(residents) +
                          ", but the number of residents is " + std::to_string(rows);
  if (rows != residents && rows == city.bridges)
    throw std::runtime_error(mismatch + "; the header looks like " +
                             (apio ? "`N K`: use --exact or --formula" : "`K N`: use --apio"));
  if (rows < residents) throw std::runtime_error(mismatch);
  if (city.bridges == 0 && !city.trips.empty())
    throw std::runtime_error(atLine(k) + "K is 0, but a resident has to cross the river");
  const string warning = "warning: ignoring text after the last resident, from ";
  return {std::move(city), rest.text.empty() ? "" : atLine(rest) + warning + quote(rest.text)};
}

// ======== Sorting ========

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
  int shift = 0;
  while ((high - low) >> shift >= (count <= cheapToCopy ? 2 * count : 256)) ++shift;
  const int buckets = static_cast<int>((high - low) >> shift) + 1;
  const auto bucketOf = [=](Item item) { return static_cast<int>((key(item) - low) >> shift); };

  vector<int> next(buckets + 1);  // Where each bucket's next item goes.
  for (int i = 0; i < count; ++i) ++next[bucketOf(items[i]) + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  if (count <= cheapToCopy) {
    for (const Item item : vector<Item>(items, items + count)) items[next[bucketOf(item)]++] = item;
  } else {
    const vector<int> stops(next.begin() + 1, next.end());
    for (int placed = 0; placed < count;)  // Each swap places one item for good.
      for (int b = 0; b < buckets; ++b)
        for (int i = next[b], stop = stops[b]; i < stop; ++i, ++placed)
          std::swap(items[i], items[next[bucketOf(items[i])]++]);
  }
  for (int b = 0, start = 0; b < buckets; start = next[b++])
    if (next[b] - start > fewItems) roughSort(items + start, next[b] - start, key);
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

// ======== The two group costs ========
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

// The statement's  GroupCost = 2 * max(0, max a - min b),  on trips that rise in both ends.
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

// Each trip takes the bridge nearest its midpoint, so only in that order are groups contiguous.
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
      if (const int digit = (trip.a ^ median) >> shift; digit < 1024) ++counts[digit];
      if (const int digit = (trip.b ^ median) >> shift; digit < 1024) ++counts[digit];
    }
    for (int digit = 0; counts[digit] < rank; median += 1 << shift) rank -= counts[digit++];
  }
  return median;
}

// ======== The partition DP ========
// Cuts n items into at most K contiguous groups, for the least sum of groupCost and then the
// fewest groups. Needs n > 0 and K > 0. The fast forms also need a Monge cost, as both above are:
//     groupCost(a, c) + groupCost(b, d) <= groupCost(a, d) + groupCost(b, c)  for a < b < c < d.

constexpr Distance infinity = INT64_MAX / 2;

struct Partition {
  Distance cost = 0;
  vector<int> cuts;  // From 0 up to n: group g is the items cuts[g] to cuts[g + 1] - 1.

  int groups() const { return static_cast<int>(cuts.size()) - 1; }
};

// The statement's DP, in O(n^2 K). With dp[k][j] the least cost of the first j items in k groups,
//     dp[k][j] = min over i < j of  dp[k - 1][i] + GroupCost(i, j).
template <class Cost>
Partition plainDp(Cost groupCost, int maxGroups) {
  const int n = groupCost.size(), layers = min(maxGroups, n);
  vector<vector<Distance>> dp(layers + 1, vector<Distance>(n + 1, infinity));
  vector<vector<int>> from(layers + 1, vector<int>(n + 1));
  dp[0][0] = 0;
  int best = 0;
  for (int k = 1; k <= layers; ++k) {
    for (int j = 1; j <= n; ++j) {
      for (int i = 0; i < j; ++i) {
        const Distance cost = dp[k - 1][i] + groupCost(i, j);
        if (cost < dp[k][j]) dp[k][j] = cost, from[k][j] = i;
      }
    }
    if (dp[k][n] < dp[best][n]) best = k;
  }
  vector<int> cuts(best + 1, n);
  for (int k = best; k > 0; --k) cuts[k - 1] = from[k][cuts[k]];
  return {dp[best][n], cuts};
}

// The same recurrence without k: any number of groups, but each costs `price` on top.
//     dp[j] = min over i < j of  dp[i] + groupCost(i, j) + price
// dp never falls as j rises, nor, by Monge, does the best i. The least i on a tie gives the
// fewest groups.
class PricedDp {
 public:
  template <class Cost>
  Partition solve(const Cost& groupCost, Distance groupPrice) {
    const int n = groupCost.size();
    price = groupPrice;
    dp.assign(n + 1, infinity);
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
    Distance least = infinity;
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

  // For any Monge cost, in O(n log(size of a group)): goes ahead by the last group's length.
  template <class Cost>
  void fill(const Cost& groupCost) {
    Cost wide = groupCost, narrow = groupCost;
    for (int done = 0, next = 0; done < groupCost.size(); done = next) {
      next = min(groupCost.size(), done + max(1, done - from[done]));
      relax(wide, from[done], done, next);
      fillBetween(wide, narrow, done, next);
    }
  }

  // The simplified LARSCH recursion. Given dp final up to `low`, and dp[high] the best over
  // i <= low, makes dp final up to `high`. Each scan has its own cost, so neither moves far.
  template <class Cost>
  void fillBetween(Cost& wide, Cost& narrow, int low, int high) {
    if (high - low < 2) return;
    const int middle = (low + high) / 2;
    relax(wide, from[low], from[high], middle);
    fillBetween(wide, narrow, low, middle);
    // No i above low offers less than dp[low + 1] + price.
    if (dp[low + 1] + price < dp[high]) relax(narrow, low + 1, middle, high);
    fillBetween(wide, narrow, middle, high);
  }

  // Tries every i from `first` to `last` for dp[j].
  template <class Cost>
  void relax(Cost& groupCost, int first, int last, int j) {
    for (int i = first; i <= last; ++i) {
      const Distance cost = dp[i] + groupCost(i, j) + price;
      if (cost < dp[j]) dp[j] = cost, from[j] = i;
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
    if (cost < least) least = cost, best = cut;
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

// What plainDp finds, fast. The least cost is convex in K, so some price makes K groups best.
// Between known partitions on either side of K, the next price to try is the slope of their
// chord, rounded down: that finds a partition strictly between them, unless the chord is straight.
template <class Cost>
Partition fastDp(const Cost& groupCost, int maxGroups) {
  if (maxGroups == 2) return bestCut(groupCost);
  Partition many = freeGroups(groupCost);
  if (many.groups() <= maxGroups) return many;
  Partition few{Cost(groupCost)(0, groupCost.size()), {0, groupCost.size()}};
  PricedDp priced;
  for (int guesses = 6; few.groups() < maxGroups; --guesses) {
    const Distance slope = (few.cost - many.cost) / (many.groups() - few.groups());
    // Costs often fall like 1 / K. Until that guess fails, scale the slope to the one at K.
    const double scale = 1.0 * few.groups() * many.groups() / maxGroups / maxGroups;
    const auto guess = static_cast<Distance>(static_cast<double>(slope) * scale);
    const Distance price = guesses > 0 ? guess : slope;
    Partition found = priced.solve(groupCost, price);
    if (found.groups() > few.groups() && found.groups() < many.groups()) {
      (found.groups() <= maxGroups ? few : many) = std::move(found);
    } else if (price != slope) {
      guesses = 0;
    } else {  // The chord is straight: each further group saves just the price.
      return {few.cost - price * (maxGroups - few.groups()), splice(few, many, maxGroups)};
    }
  }
  return few;
}

template <class Cost>
Partition bestPartition(const Cost& groupCost, int maxGroups) {
  constexpr int64_t plainSteps = 200'000;  // Under a millisecond.
  const int64_t n = groupCost.size();
  const bool small = n * n <= plainSteps / min<int64_t>(maxGroups, n);
  return small ? plainDp(groupCost, maxGroups) : fastDp(groupCost, maxGroups);
}

// ======== The two totals ========

Distance formulaTotal(City city) {
  if (city.trips.empty()) return city.unavoidable;
  if (city.bridges == 1) {  // One group is charged for two trips only: no need to sort the rest.
    Trip maxA = city.trips[0], minB = maxA;
    for (const Trip trip : city.trips) {
      if (trip.a > maxA.a) maxA = trip;
      if (trip.b < minB.b) minB = trip;
    }
    city.trips = {minB, maxA};
  }
  const vector<Trip> trips = innermost(std::move(city.trips));
  return city.unavoidable + bestPartition(FormulaCost{trips}, city.bridges).cost;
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
  const Partition best = bestPartition(groupCost, city.bridges);
  plan.total += best.cost;
  for (int g = 0; g < best.groups(); ++g)
    plan.bridges.push_back(groupCost.bridge(best.cuts[g], best.cuts[g + 1]));
  return plan;
}

// ======== The command line ========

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
  optional<Mode> mode;
  optional<string> path;
  bool plan = false, help = false;

  void choose(Mode chosen) {
    if (mode.value_or(chosen) != chosen) throw UsageError("more than one mode given");
    mode = chosen;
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
    else if (options.path) throw UsageError("more than one file given");
    else options.path = word;
  }
  if (options.plan && options.mode == Mode::formula)
    throw UsageError("--formula has no --plan, as bridges may not reach its total");
  return options;
}

void print(const string& text) {
  if (std::puts(text.c_str()) == EOF || std::fflush(stdout) == EOF) failTo("write the output");
}

void tell(const char* message) { std::fprintf(stderr, "bridges: %s\n", message); }

void printExact(City city, bool withBridges) {
  const Plan plan = exactPlan(std::move(city));
  string text = std::to_string(plan.total) + (withBridges ? "\n" : "");
  for (size_t i = 0; withBridges && i < plan.bridges.size(); ++i)
    text += (i > 0 ? " " : "") + std::to_string(plan.bridges[i]);
  print(text);
}

// For a person who did not ask for the formula, and might take its total for the distance.
void printFormulaWithNote(City city) {
  constexpr size_t mostTripsToCheck = 100'000;
  const Distance total = formulaTotal(city);
  print(std::to_string(total));
  string note = "note: the formula's total is a lower bound; --exact gives the true minimum";
  if (city.trips.size() <= mostTripsToCheck) {
    const Distance minimum = exactPlan(std::move(city)).total;
    if (minimum == total) return;
    note += ", " + std::to_string(minimum);
  }
  tell(note.c_str());
}

void run(const Options& options) {
  if (options.help) return print(help);
  const Mode mode = options.mode.value_or(Mode::DEFAULT_MODE);
  const string path = options.path.value_or("-");
  if (path != "-" && !std::freopen(path.c_str(), "rb", stdin)) failTo("open " + quote(path));
  auto [city, warning] = readInput(stdin, mode);
  if (mode != Mode::formula || options.plan) printExact(std::move(city), options.plan);
  else if (!options.mode && STDERR_IS_TERMINAL) printFormulaWithNote(std::move(city));
  else print(std::to_string(formulaTotal(std::move(city))));
#ifndef ONLINE_JUDGE  // Some judges fail a run that writes to stderr.
  if (!warning.empty()) tell(warning.c_str());
#endif
}

}  // namespace

int main(int argc, char** argv) {
  try {
    run(parseOptions(argc, argv));
    return 0;
  } catch (const UsageError& error) {
    tell(error.what());
    return 2;
  } catch (const std::bad_alloc&) {
    tell("out of memory");
  } catch (const std::exception& error) {
    tell(error.what());
  }
  return 1;
}
