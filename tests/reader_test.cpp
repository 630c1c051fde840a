// The reader: every spelling at every block edge, and damaged input.
#include <iomanip>
#include <memory>

#include "check.h"
#include "reference_reader.h"
#include "shapes.h"
#include "solver.h"
#include "spellings.h"

namespace {

Input readText(const std::string& text) {
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::tmpfile(), close);
  check(file && std::fwrite(text.data(), 1, text.size(), file.get()) == text.size(),
        "a temporary file can be written");
  std::rewind(file.get());
  return readInput(file.get(), Mode::formula);
}

void checkCity(const City& city, const Town& town, std::int64_t bridges) {
  std::int64_t unavoidable = 0;
  std::size_t trips = 0;
  for (const Row& row : town) {
    unavoidable += std::abs(row.home - row.office) + (row.crosses() ? 1 : 0);
    if (!row.crosses()) continue;
    check(trips < city.trips.size(), "no trip is lost");
    checkEqual(city.trips[trips].a, std::min(row.home, row.office), "a");
    checkEqual(city.trips[trips++].b, std::max(row.home, row.office), "b");
  }
  checkEqual(city.trips.size(), trips, "trips");
  checkEqual(city.unavoidable, unavoidable, "unavoidable distance");
  checkEqual(city.bridges, bridges, "K");
}

// The text spans several blocks, and leading spaces move each byte of a row onto their edges.
void everySpellingSurvivesTheBlockEdges() {
  Random random(1);
  const Town town = makeTown(shapes[1], random, 3000, riverLength);
  for (std::size_t shift = 0; shift < 64; ++shift) {
    const std::string clean = std::string(shift, ' ') + inputText(town, 7) + "end\n";
    for (const Spelling& spelling : spellingsOf(clean)) {
      withContext([&] { return spelling.name + (", shifted by " + std::to_string(shift)); },
                  [&] {
                    const Input input = readText(spelling.text);
                    checkCity(input.city, town, 7);
                    checkEqual(input.warning.substr(0, 10), "line 3002:", "the warning's line");
                  });
    }
  }
}

// The last block is short, so what the block before it held still lies beyond the last digit.
void theLastNumberEndsWithTheInput() {
  const Town town(5000, {'A', 1234, 'B', 56});
  for (std::size_t shift = 0; shift < 16; ++shift) {
    std::string text = inputText(town, 1);
    text.insert(text.rfind('A'), shift, ' ').pop_back();
    checkCity(readText(text).city, town, 1);
  }
}

void wordsAndGapsMayBeLongerThanABlock() {
  const std::string gap(200'000, '\n'), zeros(200'000, '0');
  checkCity(readText(gap + "1 2" + gap + "A " + zeros + "5 B 3" + gap).city, {{'A', 5, 'B', 3}}, 2);
}

std::string damage(std::string text, Random& random) {
  const std::vector<std::string> pieces{" ",
                                        "\n",
                                        "\r",
                                        "\t",
                                        "0",
                                        "7",
                                        "+",
                                        "-",
                                        ".",
                                        ",",
                                        "e",
                                        "A",
                                        "b",
                                        "C",
                                        "\x1A",
                                        "\xC2",
                                        "\xC2\xA0",
                                        "\xFF",
                                        std::string(1, '\0'),
                                        "1000000001",
                                        "4294967296",
                                        "18446744073709551616",
                                        "A 1 B 2\n",
                                        "Title\n"};
  for (int edits = random.between(1, 3); edits > 0; --edits) {
    const std::size_t at = random.index(text.size() + 1);
    const std::size_t length = random.index(20);
    switch (random.between(0, 9)) {
      case 0:
        text.resize(at);
        break;
      case 1:
        text.insert(at, text.substr(random.index(at + 1), length));
        break;
      case 2:
        text.replace(at, 1, 1, static_cast<char>(random.between(0, 255)));
        break;
      case 3:
        text.erase(at, random.index(12));
        break;
      default:
        text.replace(at, length % 2, pieces[random.index(pieces.size())]);
    }
  }
  return text;
}

std::string escaped(const std::string& text) {
  std::ostringstream out;
  for (const unsigned char c : text) {
    if (c >= ' ' && c <= '~') out << c;
    else out << "\\x" << std::hex << std::setw(2) << std::setfill('0') << int{c};
  }
  return out.str();
}

// Nothing, if the text is refused in one short, printable line.
std::optional<Input> readOrRefuse(const std::string& text) {
  try {
    return readText(text);
  } catch (const std::runtime_error& refusal) {
    const std::string message = refusal.what();
    check(message.rfind("line ", 0) == 0 && message.size() < 140 && escaped(message) == message,
          "this is a short, printable line: " + message);
    return {};
  }
}

void damagedInputIsRefusedOrReadAsTheReferenceReadsIt() {
  constexpr int trials = 30'000;
  Random random(2);
  int accepted = 0;
  for (int trial = 0; trial < trials; ++trial) {
    const std::int64_t residents = random.upTo(5);
    const Town town = makeTown(shapes[1], random, residents, random.anyMagnitude(riverLength));
    const std::vector<Spelling> spellings = spellingsOf(inputText(town, random.between(1, 6)));
    const Spelling& spelling = spellings[random.index(spellings.size())];
    const std::string text = damage(spelling.text, random);
    withContext([&] { return escaped(text); },
                [&] {
                  const std::optional<Input> input = readOrRefuse(text);
                  // The reference reads no UTF-16.
                  if (!input || spelling.text.find('\0') != std::string::npos) return;
                  const std::optional<reference::Reading> expected = reference::read(text);
                  if (!expected) throw std::logic_error("accepted, but the reference refuses it");
                  checkCity(input->city, expected->town, expected->bridges);
                  checkEqual(!input->warning.empty(), expected->textFollows, "a warning");
                  ++accepted;
                });
  }
  check(accepted > trials / 20 && accepted < trials / 2, "both outcomes are common");
}

}  // namespace

int main() {
  return runTests({
      {"spellings at block edges", everySpellingSurvivesTheBlockEdges},
      {"no final newline", theLastNumberEndsWithTheInput},
      {"long words and gaps", wordsAndGapsMayBeLongerThanABlock},
      {"damaged input", damagedInputIsRefusedOrReadAsTheReferenceReadsIt},
  });
}
