// The real program on input that arrives bit by bit and does not end: a pipe or a terminal.
// CMake defines the paths of the programs: BRIDGES, ON_JUDGE.
#include "support/conversation.h"
#include "support/spellings.h"

namespace {

const std::string apioCity = "1 5\nA 0 B 0\nA 0 B 0\nA 10 B 10\nA 10 B 10\nB 3 B 9\n";  // 44 + 6

const std::string swapped =
    "line 1: N is 1, but the number of residents is 5; the header looks like `K N`: use --apio";
const std::string waiting = promptToEndWith("Ctrl-D");

void answersAfterTheLastResident() {
  for (const Channel channel : {Channel::pipe, Channel::terminal}) {
    expect(lineByLine(channel, {BRIDGES}, sample), answer("17"));
    expect(lineByLine(channel, {ON_JUDGE}, sample), answer("17"));
    expect(lineByLine(channel, {BRIDGES}, "\nSample\n" + sample), answer("17"));
    expect(lineByLine(channel, {BRIDGES, "--apio"}, apioCity), answer("50"));
    expect(lineByLine(channel, {BRIDGES}, "1 1\nA 0 B 4\n"), answer("5"));
    expect(lineByLine(channel, {BRIDGES}, "0 0\n"), answer("0"));
  }
}

void refusesABadRowAsItArrives() {
  for (const Channel channel : {Channel::pipe, Channel::terminal}) {
    const auto typed = [=](const char* text) { return lineByLine(channel, {BRIDGES}, text); };
    expect(typed("3 1\nC 0 B 10\n"), failure(1, "line 2: expected bank A or B, found \"C\""));
    expect(typed("3 1\nA 0 10\n"), failure(1, "line 2: expected bank A or B, found \"10\""));
    expect(typed("3 0\nA 0 B 1\n"),
           failure(1, "line 1: K is 0, but a resident has to cross the river"));
    expect(typed("3,1\nA 0 B 1\n"), failure(1, "line 1: expected the header `N K`, found \"3,1\""));
  }
}

void refusesASwappedHeaderOnceTheRowsShowIt() {
  expect(lineByLine(Channel::pipe, {BRIDGES}, apioCity), failure(1, swapped));
  expect(lineByLine(Channel::pipe, {ON_JUDGE}, apioCity), failure(1, swapped));
  expect(lineByLine(Channel::terminal, {BRIDGES}, apioCity), {1, "", waiting + told(swapped)});
}

void waitsForTheEndIfKIsAboveN() {
  Conversation terminal(Channel::terminal);
  terminal.start({BRIDGES});
  terminal.send("1 5\nA 0 B 4\n");
  terminal.awaitErrors(waiting);
  terminal.send("\x04");
  expect(terminal.awaitExit(), answer("5", waiting));

  Conversation pipe(Channel::pipe);
  pipe.start({BRIDGES});
  pipe.send("1 5\nA 0 B 4\n");
  pipe.closePipe();
  expect(pipe.awaitExit(), answer("5"));
}

void aCtrlZAfterTheCityEndsTheWait() {
  for (const char* program : {BRIDGES, ON_JUDGE}) {
    const auto piped = [=](const char* text) { return lineByLine(Channel::pipe, {program}, text); };
    expect(piped("1 2\r\nA 0 B 4\r\n\x1A\r\n"), answer("5"));
    expect(piped("1 2\nA 0 B 4\x1A"), answer("5"));
    expect(piped("0 2\x1A"), answer("0"));
    expect(piped("1 2\n      A 0 B 4\n\n\x1A"), answer("5"));  // Early in a later read.
  }
  const Result warned =
      answer("5", told("line 3: warning: ignoring text after the last resident, from \"A\""));
  expect(lineByLine(Channel::pipe, {BRIDGES}, "1 5\nA 0 B 4\nA 0 B 5\n\x1A"), warned);
  expect(lineByLine(Channel::pipe, {BRIDGES}, "1 5\nA 0 B 4\n\x1A A 0 B 5"), warned);
}

// Only a program that still waits can see the swapped header.
void aCtrlZWithinTheCityIsABlank() {
  const std::string laterRows = apioCity.substr(apioCity.find("B 0\n") + 4);
  expect(lineByLine(Channel::pipe, {BRIDGES}, "1 5\x1A\nA 0 B \x1A 0\n" + laterRows),
         failure(1, swapped));
}

void aWordEndsTheWait() {
  expect(lineByLine(Channel::pipe, {BRIDGES}, "1 5\nA 0 B 4\nend\n"),
         answer("5", told("line 3: warning: ignoring text after the last resident, from \"end\"")));
}

// The 1 of 17 is all that has come of its word, and the program must not wait for the rest.
void warnsOfTextThatHasArrived() {
  const std::string warning = "line 5: warning: ignoring text after the last resident, from \"1\"";
  for (const Channel channel : {Channel::pipe, Channel::terminal}) {
    Conversation conversation(channel);
    conversation.send(sample + (channel == Channel::pipe ? "1" : "1\n"));
    conversation.start({BRIDGES});
    expect(conversation.awaitExit(), answer("17", told(warning)));
  }
}

void aFullBlockIsNoPromiseOfMore() {
  for (const char* program : {BRIDGES, ON_JUDGE}) {
    Conversation conversation(Channel::pipe);
    conversation.start({program});
    conversation.send(std::string((1 << 15) - sample.size(), ' ') + sample);
    expect(conversation.awaitExit(), answer("17"));
  }
}

void everySpellingAByteAtATime() {
  const auto checkAll = [](const std::string& clean, const Result& expected) {
    for (const Spelling& spelling : spellingsOf(clean)) {
      Conversation conversation(Channel::pipe);
      conversation.start({BRIDGES});
      withContext([&] { return std::string(spelling.name); },
                  [&] {
                    for (const char byte : spelling.text) conversation.send({byte});
                    expect(conversation.awaitExit(), expected);
                  });
    }
  };
  checkAll(sample, answer("17"));
  checkAll("1 1\nA 1000000000 B 123456789\n", answer("876543212"));
  checkAll("1 2\nA 0 B 4\n\x1A", answer("5"));
  checkAll(apioCity, failure(1, swapped));
  checkAll("2 1\nA 0 B 1\n\nA 0 C 1\n", failure(1, "line 4: expected bank A or B, found \"C\""));
}

}  // namespace

int main() {
  return runTests({
      {"an answer", answersAfterTheLastResident},
      {"a bad row", refusesABadRowAsItArrives},
      {"a swapped header", refusesASwappedHeaderOnceTheRowsShowIt},
      {"K above N", waitsForTheEndIfKIsAboveN},
      {"Ctrl-Z after the city", aCtrlZAfterTheCityEndsTheWait},
      {"Ctrl-Z within the city", aCtrlZWithinTheCityIsABlank},
      {"a word after the city", aWordEndsTheWait},
      {"text after the city", warnsOfTextThatHasArrived},
      {"a city that ends with a block", aFullBlockIsNoPromiseOfMore},
      {"a byte at a time", everySpellingAByteAtATime},
  });
}
