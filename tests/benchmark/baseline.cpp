// The usual accepted solution, which the benchmark measures against: unsynced cin, std::sort by
// midpoint and two heaps of int. Header `N K`, K of 1 or 2, prints the true minimum.
#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <iostream>
#include <queue>
#include <utility>
#include <vector>

namespace {

using Trip = std::pair<int, int>;

// The distance from all ends added so far to their median.
class RunningMedian {
 public:
  std::int64_t add(Trip trip) {
    insert(trip.first);
    insert(trip.second);
    if (lower.size() > upper.size()) {
      distance += 2 * std::int64_t{lower.top()};
      upper.push(lower.top());
      lower.pop();
    } else if (upper.size() > lower.size()) {
      distance -= 2 * std::int64_t{upper.top()};
      lower.push(upper.top());
      upper.pop();
    }
    return distance;
  }

 private:
  void insert(int end) {
    if (lower.empty() || end <= lower.top()) {
      lower.push(end);
      distance -= end;
    } else {
      upper.push(end);
      distance += end;
    }
  }

  std::priority_queue<int> lower;
  std::priority_queue<int, std::vector<int>, std::greater<>> upper;
  std::int64_t distance = 0;
};

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  int residents = 0, bridges = 0;
  std::cin >> residents >> bridges;
  std::int64_t total = 0;
  std::vector<Trip> trips;
  trips.reserve(static_cast<std::size_t>(residents));
  for (int i = 0; i < residents; ++i) {
    char homeBank = 0, officeBank = 0;
    int home = 0, office = 0;
    std::cin >> homeBank >> home >> officeBank >> office;
    if (homeBank == officeBank) {
      total += std::abs(home - office);
    } else {
      trips.emplace_back(home, office);
      ++total;
    }
  }
  std::sort(trips.begin(), trips.end(), [](Trip one, Trip other) {
    return one.first + one.second < other.first + other.second;
  });

  std::vector<std::int64_t> prefix(trips.size() + 1);
  RunningMedian fromLeft;
  for (std::size_t i = 0; i < trips.size(); ++i) prefix[i + 1] = fromLeft.add(trips[i]);
  std::int64_t best = prefix.back();
  if (bridges == 2) {
    RunningMedian fromRight;
    for (std::size_t i = trips.size(); i-- > 0;)
      best = std::min(best, prefix[i] + fromRight.add(trips[i]));
  }
  std::cout << total + best << '\n';
}
