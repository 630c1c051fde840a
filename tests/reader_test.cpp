// The reader: every spelling at every block edge, and damaged input.
#include <iomanip>
#include <memory>

#include "support/check.h"
#include "support/files.h"
#include "support/reference_reader.h"
#include "support/shapes.h"
#include "support/solver.h"
#include "support/spellings.h"

namespace {

struct CloseFile {
  void operator()(FILE* file) const { std::fclose(file); }
};

Input readText(const std::string& text) {
  const char* const path = "reader.in";
  std::remove(path);  // Some file systems flush a file that is overwritten, which is slow.
  writeFile(path, text);
  const std::unique_ptr<FILE, CloseFile> file(std::fopen(path, "r"));
  check(file != nullptr, "the file opens");
  return readInput(file.get(), false);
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
  const std::string gap(200'000, '\n'), zeros((1 << 20) - 1, '0');
  checkCity(readText(gap + "1 2" + gap + "A " + zeros + "5 B 3" + gap).city, {{'A', 5, 'B', 3}}, 2);
}

void textThatStartsOnABlockEdgeIsWarnedOf() {
  const std::string city = "1 1\nA 0 B 4\n";
  for (const std::string& gap : {std::string(), std::string(blockSize, ' ')}) {
    for (int size = blockSize - 2; size <= blockSize + 2; ++size) {
      const std::string padded = std::string(size - city.size(), ' ').append(city).append(gap);
      checkEqual(readText(padded).warning, "", "the warning without text");
      checkEqual(readText(padded + "17").warning,
                 "line 3: warning: ignoring text after the last resident, from \"17\"", "warning");
    }
  }
}

// Only a stream is given up on after very many blanks.
void aFileIsSearchedToItsEnd() {
  const std::string gap(17 << 20, ' ');
  checkEqual(readText(gap + "1 1\nA 0 B 4\n" + gap + "17").warning,
             "line 3: warning: ignoring text after the last resident, from \"17\"", "warning");
}

// A header is taken as swapped at just K rows, so the row after them must be looked for.
void rowsBeyondKAreOnlyWarnedOf() {
  const std::string start = "1 2\nA 0 B 4\nA 0 B 5\n";
  const Input input = readText(std::string(blockSize - start.size(), ' ') + start + "A 0 B 6\n");
  checkCity(input.city, {{'A', 0, 'B', 4}}, 2);
  checkEqual(input.warning.substr(0, 7), "line 3:", "the warning's line");
}

void numbersOfEveryLength() {
  for (std::int64_t power = 1; power <= riverLength; power *= 10) {
    const Town town{{'A', power - 1, 'B', power}, {'B', 987654321 % power, 'A', 123456789 / power}};
    checkCity(readText(inputText(town, 1) + std::string(20, ' ')).city, town, 1);
  }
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
                                        "\xE2\x80\x8D",
                                        "\xEF\xBC\x97",
                                        "/",
                                        ":",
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

void aWordThatIsCutIsNoNumber() {
  check(!readOrRefuse("1 1\nA 0 B " + std::string(2 << 20, '0') + "5\n"), "it is refused");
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
      {"a word that is too long", aWordThatIsCutIsNoNumber},
      {"text on a block's edge", textThatStartsOnABlockEdgeIsWarnedOf},
      {"text far down a file", aFileIsSearchedToItsEnd},
      {"more than K rows", rowsBeyondKAreOnlyWarnedOf},
      {"numbers of every length", numbersOfEveryLength},
      {"damaged input", damagedInputIsRefusedOrReadAsTheReferenceReadsIt},
  });
}
