// Times whole processes in turn on the tests' shapes, and prints medians and ratios.
// Usage: benchmark BRIDGES BASELINE FLOOR [FOLDER OF APIO CASES]. Writes to the current folder.
#include <algorithm>
#include <cstdio>
#include <filesystem>
#include <iostream>
#include <set>

#include "../support/check.h"
#include "../support/process.h"
#include "../support/shapes.h"
#include "../support/spellings.h"

namespace {

constexpr int judgeSize = 100'000, largeSize = 1'000'000, largestSize = 10'000'000;

struct Programs {
  Command floor, baseline, formula, exact, plan;
};

struct Job {
  Command command;
  std::string input;
};

struct Timing {
  double ms;  // The median.
  double peakMiB;
  std::int64_t answer;
};

// Generates in a child, because this process's peak memory would count towards its children's.
std::string writeCity(const std::string& path, const Shape& shape, int residents, int bridges) {
  const pid_t child = fork();
  if (child == 0) {
    Random random(2015);
    writeFile(path, inputText(makeTown(shape, random, residents, riverLength), bridges));
    _exit(0);
  }
  int status = 0;
  check(child > 0 && waitpid(child, &status, 0) == child && status == 0, "the city is written");
  return path;
}

// The jobs take turns, so that a change in the machine's speed reaches them all.
std::vector<Timing> timeInTurn(const std::vector<Job>& jobs, int rounds) {
  std::vector<std::vector<double>> times(jobs.size());
  std::vector<Timing> timings(jobs.size());
  for (int round = 0; round < rounds; ++round) {
    for (std::size_t i = 0; i < jobs.size(); ++i) {
      const Exit exit = runProcess(jobs[i].command, {jobs[i].input, "answer.txt", "errors.txt"});
      checkEqual(exit.status, 0, "exit status of " + jobs[i].command[0]);
      const std::int64_t answer = std::stoll(readFile("answer.txt"));
      if (round > 0) checkEqual(answer, timings[i].answer, "a repeated answer");
      times[i].push_back(1000 * exit.seconds);
      std::sort(times[i].begin(), times[i].end());
      timings[i] = {times[i][round / 2], static_cast<double>(exit.peakKiB) / 1024, answer};
    }
  }
  return timings;
}

// A table of the four programs on cities with K <= 2, and its sums.
class Race {
 public:
  Race(const Programs& racers, const char* title) : programs(racers) {
    std::printf("\n%s, ms\n%-20s%10s%10s%10s%10s\n", title, "", "floor", "baseline", "formula",
                "exact");
  }

  void add(const std::string& name, const std::string& input) {
    const std::vector<Timing> timings = timeInTurn({{programs.floor, input},
                                                    {programs.baseline, input},
                                                    {programs.formula, input},
                                                    {programs.exact, input}},
                                                   21);
    checkEqual(timings[3].answer, timings[1].answer, name + ": exact against the baseline");
    check(timings[2].answer <= timings[3].answer, name + ": formula <= exact");
    std::printf("%-20s", name.c_str());
    for (std::size_t i = 0; i < sums.size(); ++i) {
      sums[i] += timings[i].ms;
      std::printf("%10.1f", timings[i].ms);
    }
    std::printf("\n");
  }

  void printSums() const {
    std::printf("%-20s", "sum");
    for (const double sum : sums) std::printf("%10.1f", sum);
    std::printf("\n%-20s", "baseline / this");
    for (const double sum : sums) std::printf("%9.2fx", sums[1] / sum);
    std::printf("\n");
  }

 private:
  const Programs& programs;
  std::array<double, 4> sums{};
};

void fewBridges(const Programs& programs) {
  Race race(programs, "N = 100,000, K <= 2");
  for (const Shape& shape : shapes)
    for (const int k : {1, 2})
      race.add(shape.name + (" K=" + std::to_string(k)), writeCity("city.in", shape, judgeSize, k));
  race.printSums();
}

// The baseline reads `N K`, so each case is copied with its header swapped.
void apioCases(const Programs& programs, const std::filesystem::path& folder) {
  Race race(programs, "APIO cases with N >= 50,000");
  const std::set<std::filesystem::path> paths(std::filesystem::directory_iterator(folder), {});
  for (const std::filesystem::path& path : paths) {
    std::ifstream original(path);
    int k = 0, n = 0;
    if (path.extension() != ".in" || !(original >> k >> n) || n < judgeSize / 2) continue;
    std::ofstream("city.in") << n << ' ' << k << original.rdbuf();
    race.add(path.stem().string(), "city.in");
  }
  race.printSums();
}

void anyBridges(const Programs& programs) {
  std::printf("\nN = 100,000, the slowest K, as a multiple of the baseline's time at K = 2\n");
  std::printf("%-20s%10s%8s%8s%10s%8s%8s\n", "", "formula", "ms", "K", "exact", "ms", "K");
  struct Slowest {
    double ratio, ms;
    int k;
  };
  std::array<double, 2> worst{};
  for (const Shape& shape : shapes) {
    const Job baseline{programs.baseline, writeCity("two.in", shape, judgeSize, 2)};
    std::array<Slowest, 2> slowest{};
    for (const int k : {3, 10, 30, 100, 300, 1000, 3000, 10'000, 30'000, 60'000}) {
      const std::string city = writeCity("city.in", shape, judgeSize, k);
      const auto timings =
          timeInTurn({{programs.formula, city}, {programs.exact, city}, baseline}, 5);
      check(timings[0].answer <= timings[1].answer && timings[1].answer <= timings[2].answer,
            "formula <= exact <= the baseline's total with two bridges");
      for (std::size_t mode = 0; mode < 2; ++mode) {
        const double ratio = timings[mode].ms / timings[2].ms;
        if (ratio > slowest[mode].ratio) slowest[mode] = {ratio, timings[mode].ms, k};
        worst[mode] = std::max(worst[mode], ratio);
      }
    }
    std::printf("%-20s", shape.name);
    for (const Slowest& slow : slowest) std::printf("%9.2fx%8.1f%8d", slow.ratio, slow.ms, slow.k);
    std::printf("\n");
  }
  std::printf("%-20s%9.2fx%25.2fx\n", "worst", worst[0], worst[1]);
}

void growth(const Programs& programs) {
  std::printf("\nN = 1,000,000 against 100,000, over the shapes\n");
  std::printf("%-20s%10s%10s%12s%10s\n", "", "summed", "worst", "slowest ms", "peak MiB");
  struct Growth {
    double smallMs, largeMs, worstRatio, slowestMs, peakMiB;
  };
  struct Bridges {
    const char* name;
    int small, large;
  };
  for (const Bridges& k : {Bridges{"2", 2, 2}, {"1000", 1000, 1000}, {"N/100", 1000, 10'000}}) {
    std::array<Growth, 2> modes{};
    for (const Shape& shape : shapes) {
      const std::string small = writeCity("city.in", shape, judgeSize, k.small);
      const std::string large = writeCity("large.in", shape, largeSize, k.large);
      for (std::size_t mode = 0; mode < 2; ++mode) {
        const Command& command = mode == 0 ? programs.formula : programs.exact;
        const auto timings = timeInTurn({{command, small}, {command, large}}, 3);
        Growth& all = modes[mode];
        all.smallMs += timings[0].ms;
        all.largeMs += timings[1].ms;
        all.worstRatio = std::max(all.worstRatio, timings[1].ms / timings[0].ms);
        all.slowestMs = std::max(all.slowestMs, timings[1].ms);
        all.peakMiB = std::max(all.peakMiB, timings[1].peakMiB);
      }
    }
    for (std::size_t mode = 0; mode < 2; ++mode) {
      const Growth& all = modes[mode];
      std::printf("%-8sK=%-10s%9.1fx%9.1fx%12.0f%10.0f\n", mode == 0 ? "formula" : "exact", k.name,
                  all.largeMs / all.smallMs, all.worstRatio, all.slowestMs, all.peakMiB);
    }
  }
}

void largestCity(const Programs& programs) {
  const Shape& shape = shapes[2];
  std::printf("\nN = 10,000,000, K = 1,000, %s\n", shape.name);
  const std::string city = writeCity("large.in", shape, largestSize, 1000);
  for (const Command& command : {programs.formula, programs.exact}) {
    const Timing timing = timeInTurn({{command, city}}, 3)[0];
    std::printf("%-20s%10.0f ms%10.0f MiB\n", command[1].c_str(), timing.ms, timing.peakMiB);
  }
  std::filesystem::remove(city);
}

// Memory grows with the groups, so it peaks where almost every trip gets a bridge of its own.
void mostMemory(const Programs& programs) {
  const auto point = [](Random& random, Slot slot) {
    return shape::near(random.upTo(slot.length), 0);
  };
  std::printf("\nPeak MiB on trips of length 0, with K just below N\n");
  std::printf("%10s%10s%10s%10s%10s\n", "N", "K", "formula", "exact", "plan");
  for (const int n : {largeSize, largestSize}) {
    for (const int perThousand : {990, 995, 999}) {
      const int k = n / 1000 * perThousand;
      const std::string city = writeCity("large.in", {"points", point}, n, k);
      std::printf("%10d%10d", n, k);
      for (const Command& command : {programs.formula, programs.exact, programs.plan}) {
        // Not timeInTurn: a plan that was read here would count towards later peaks.
        const Exit exit = runProcess(command, {city, "/dev/null", "errors.txt"});
        checkEqual(exit.status, 0, "exit status of " + command[1]);
        std::printf("%10.0f", static_cast<double>(exit.peakKiB) / 1024);
      }
      std::printf("\n");
      std::filesystem::remove(city);
    }
  }
}

// Runs last, as the texts would count towards the peak memory of later runs.
void spellings(const Programs& programs) {
  std::printf("\nN = 100,000, K = 1, formula: each spelling against the clean file\n");
  const std::string clean = writeCity("city.in", shapes[0], judgeSize, 1);
  for (const Spelling& spelling : spellingsOf(readFile(clean))) {
    writeFile("spelled.in", spelling.text);
    const auto timings =
        timeInTurn({{programs.formula, clean}, {programs.formula, "spelled.in"}}, 21);
    checkEqual(timings[1].answer, timings[0].answer, spelling.name);
    std::printf("%-30s%9.2fx\n", spelling.name, timings[1].ms / timings[0].ms);
  }
}

}  // namespace

int main(int argc, char** argv) {
  try {
    check(argc == 4 || argc == 5, "the arguments are BRIDGES BASELINE FLOOR [APIO FOLDER]");
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
    const Programs programs{
        {argv[3]}, {argv[2]}, {argv[1], "--formula"}, {argv[1], "--exact"}, {argv[1], "--plan"}};
    fewBridges(programs);
    if (argc == 5) apioCases(programs, argv[4]);
    anyBridges(programs);
    growth(programs);
    largestCity(programs);
    mostMemory(programs);
    spellings(programs);
  } catch (const std::exception& failure) {
    std::cerr << "benchmark: " << failure.what() << '\n';
    return 1;
  }
}
