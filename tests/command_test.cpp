// The real program as a user meets it: options, files, pipes, terminals and failures.
// CMake defines the paths of the programs: BRIDGES, ON_JUDGE, DEFAULT_EXACT, DEFAULT_APIO,
// BELOW_PREAMBLE, BASELINE.
#include "support/oracles.h"
#include "support/process.h"
#include "support/results.h"
#include "support/trials.h"

namespace {

// twoPairs with the header `K N`.
const char* const twoPairsApio = "1 4\nA 0 B 0\nA 0 B 0\nA 10 B 10\nA 10 B 10\n";

const char* const inputPath = "command.in";
const char* const outputPath = "command.out";
const char* const errorsPath = "command.err";

Result runWith(const Command& command, const std::string& input) {
  writeFile(inputPath, input);
  const int status = runProcess(command, {inputPath, outputPath, errorsPath}).status;
  return {status, readFile(outputPath), readFile(errorsPath)};
}

// In the script, "$0" is the program.
Result runInShell(const std::string& script, const std::string& input = "") {
  return runWith({"/bin/sh", "-c", script, BRIDGES}, input);
}

Result runOnTerminal(const Command& command, const std::string& input) {
  const int terminal = openTerminal();
  const std::string device = ptsname(terminal);
  const int screen = open(device.c_str(), O_WRONLY | O_NOCTTY);
  writeFile(inputPath, input);
  const int status = runProcess(command, {inputPath, outputPath, device}).status;
  check(write(screen, "$", 1) == 1, "a prompt can follow the program's text");
  std::string shown;
  for (char c = 0; read(terminal, &c, 1) == 1 && c != '$';)
    if (c != '\r') shown += c;
  close(screen);
  close(terminal);
  return {status, readFile(outputPath), shown};
}

Result usage(const std::string& message) { return failure(2, message + "; see --help"); }

void modes() {
  expect(runWith({BRIDGES}, twoPairs), answer("24"));
  expect(runWith({BRIDGES, "--formula"}, twoPairs), answer("24"));
  expect(runWith({BRIDGES, "--exact", "--exact"}, twoPairs), answer("44"));
  expect(runWith({BRIDGES, "--apio"}, twoPairsApio), answer("44"));
  expect(runWith({BRIDGES, "--apio"}, twoPairs),
         failure(1,
                 "line 1: N is 1, but the number of residents is 4; the header looks like `N K`: "
                 "use --exact or --formula"));
}

void defaultModes() {
  expect(runWith({DEFAULT_EXACT}, twoPairs), answer("44"));
  expect(runWith({DEFAULT_EXACT, "--formula"}, twoPairs), answer("24"));
  expect(runWith({DEFAULT_APIO}, twoPairsApio), answer("44"));
  expect(runWith({DEFAULT_APIO, "--exact"}, twoPairs), answer("44"));
}

void plans() {
  const std::string rows = "A 9 B 9\nA 0 B 0\nA 9 B 9\nB 0 A 0\nA 2 B 2\n";
  expect(runWith({BRIDGES, "--plan"}, "5 2\n" + rows), answer("9\n0 9"));
  expect(runWith({BRIDGES, "--plan", "--exact"}, "5 1\n" + rows), answer("41\n2"));
  expect(runWith({BRIDGES, "--apio", "--plan"}, "9 5\n" + rows), answer("5\n0 2 9"));
  expect(runWith({DEFAULT_APIO, "--plan"}, "2 5\n" + rows), answer("9\n0 9"));
  expect(runWith({BRIDGES, "--plan"}, "1 3\nA 1 A 6\n"), answer("5\n"));
}

void help() {
  for (const char* option : {"--help", "-h"}) {
    const Result result = runWith({BRIDGES, option}, "");
    check(result.status == 0 && result.errors.empty(), "help succeeds");
    for (const char* topic : {"`N K`", "`P S Q T`", "--formula", "--exact", "--apio", "--plan"})
      check(result.output.find(topic) != std::string::npos, std::string("help explains ") + topic);
  }
}

void wrongCommandLines() {
  expect(runWith({BRIDGES, "--fa\nst"}, twoPairs), usage("no option \"--fa?st\""));
  // An old gdb on Windows passes its redirections on as arguments.
  expect(runWith({BRIDGES, "2>CON", "1>CON", "<CON"}, twoPairs),
         usage(R"(more than one file given: "2>CON", "1>CON")"));
  expect(runWith({BRIDGES, "--exact", "--formula"}, twoPairs), usage("more than one mode given"));
  expect(runWith({BRIDGES, "--plan", "--formula"}, twoPairs),
         usage("--formula has no --plan, as bridges may not reach its total"));
}

void filesAndPipes() {
  expect(runInShell(R"("$0" command.in --exact </dev/null)", twoPairs), answer("44"));
  expect(runWith({BRIDGES, "-"}, twoPairs), answer("24"));
  expect(runInShell(R"("$0" command.in <&-)", twoPairs), answer("24"));
  expect(runInShell(R"(cat | "$0")", twoPairs), answer("24"));
#ifdef __linux__  // There a file starts over when it is opened as /dev/stdin.
  expect(runInShell(R"("$0" /dev/stdin; "$0" --exact /dev/stdin)", twoPairs), answer("24\n44"));
#endif
}

void endlessInput() {
  const std::string noHeader = "expected the header `N K`, found ";
  const std::string unprintable = '"' + std::string(24, '?') + "...\"";
  expect(runInShell(R"(yes 2>/dev/null | "$0")"), failure(1, "line 1: " + noHeader + "\"y\""));
  expect(runInShell(R"(yes '' 2>/dev/null | "$0")"),
         failure(1, "line 1: " + noHeader + "the end of the input"));
  expect(runWith({BRIDGES, "/dev/zero"}, ""), failure(1, "line 1: " + noHeader + unprintable));
  expect(runInShell(R"((echo 1 1; cat /dev/zero) 2>/dev/null | "$0")"),
         failure(1, "line 2: expected bank A or B, found " + unprintable));
  expect(runInShell(R"((echo 1 1; yes A 0 B 4) 2>/dev/null | "$0" 2>/dev/null)"), answer("5"));
  expect(runInShell(R"((echo 1 2 A 0 B 4; yes '') 2>/dev/null | "$0")"), answer("5"));
}

void systemFailures() {
  expect(runWith({BRIDGES, "missing.in"}, twoPairs),
         failure(1, "cannot open \"missing.in\": No such file or directory"));
  expect(runWith({BRIDGES, "."}, twoPairs), failure(1, "cannot read the input: Is a directory"));
  expect(runInShell(R"("$0" >&-)", twoPairs), closedStreamFailure("write the output"));
#if defined(__linux__) && !defined(SANITIZED)  // A sanitizer cannot start in so little memory.
  expect(runInShell(R"(ulimit -v 40000; "$0")", "10000000 1\nA 0 B 1\n"),
         failure(1, "out of memory"));
#endif
}

void noteOnATerminal() {
  const std::string note =
      "note: the formula's total is a lower bound; --exact gives the true minimum";
  expect(runOnTerminal({BRIDGES}, twoPairs), answer("24", told(note + ", 44")));
  expect(runOnTerminal({BRIDGES}, "1 1\nA 0 B 4\n"), answer("5"));
  expect(runOnTerminal({BRIDGES, "--formula"}, twoPairs), answer("24"));
  expect(runOnTerminal({DEFAULT_EXACT}, twoPairs), answer("44"));
  const Row row{'A', 0, 'B', 0};
  expect(runOnTerminal({BRIDGES}, inputText(Town(100'000, row), 1)), answer("100000"));
  expect(runOnTerminal({BRIDGES}, inputText(Town(100'001, row), 1)), answer("100001", told(note)));
}

void silenceOnAJudge() {
  expect(runOnTerminal({ON_JUDGE}, twoPairs + "24\n"), answer("24"));
  expect(runWith({ON_JUDGE}, "1 1\nC 0 B 0\n"),
         failure(1, "line 2: expected bank A or B, found \"C\""));
}

void largeCitiesMatchTheTwoHeapsSolution() {
  forTowns({1, 20'000, 30'000, {1000, riverLength}}, [](const Town& town) {
    for (const int k : {1, 2}) {
      withBridges(k, [&] {
        const std::string input = inputText(town, k);
        expect(runWith({BRIDGES, "--exact"}, input), {0, runWith({BASELINE}, input).output, ""});
      });
    }
  });
}

void expectTotalsBelowAPreamble(const Town& town, int k, std::int64_t formula, std::int64_t exact) {
  const std::string input = inputText(town, k);
  const std::string apioInput =
      std::to_string(k) + ' ' + std::to_string(town.size()) + input.substr(input.find('\n'));
  expect(runWith({BELOW_PREAMBLE}, input), answer(std::to_string(formula)));
  expect(runWith({BELOW_PREAMBLE, "--exact"}, input), answer(std::to_string(exact)));
  expect(runWith({BELOW_PREAMBLE, "--apio"}, apioInput), answer(std::to_string(exact)));
}

// Copies of a tiny town make one too large for the statement's DP, whose totals are still known:
// copying multiplies everything but the formula's penalty.
void totalsBelowAPreamble() {
  forTowns({1, 7, 9, {30, riverLength}}, [](const Town& town) {
    constexpr int copies = 200;
    Town large;
    for (int copy = 0; copy < copies; ++copy) large.insert(large.end(), town.begin(), town.end());
    const std::vector<std::int64_t> exact = oracle::overBridgePositions(town);
    const std::int64_t unavoidable = exact.back();
    for (const int k : {1, 2, 3, 5}) {
      withBridges(k, [&] {
        const std::int64_t penalty = oracle::overAllPartitions(town, k) - unavoidable;
        expectTotalsBelowAPreamble(town, k, unavoidable + penalty, exact[k]);
        expectTotalsBelowAPreamble(large, k, copies * unavoidable + penalty, copies * exact[k]);
      });
    }
  });
}

}  // namespace

int main() {
  return runTests({
      {"modes", modes},
      {"DEFAULT_MODE", defaultModes},
      {"--plan", plans},
      {"--help", help},
      {"wrong command lines", wrongCommandLines},
      {"files and pipes", filesAndPipes},
      {"endless input", endlessInput},
      {"system failures", systemFailures},
      {"the note on a terminal", noteOnATerminal},
      {"silence on a judge", silenceOnAJudge},
      {"large cities against two heaps", largeCitiesMatchTheTwoHeapsSolution},
      {"totals below a contestant's preamble", totalsBelowAPreamble},
  });
}
