// What POSIX systems may do to the program's streams, for real or in imitations/posix.cpp.
// CMake defines the paths of the programs: BRIDGES, ON_JUDGE, IMITATED.
#include "support/conversation.h"
#include "support/town.h"

namespace {

Command imitating(const std::string& call) {
  return {"/usr/bin/env", "IMITATE=" + call, IMITATED, "--formula"};
}

// Time for the program to find its stream not ready. A right one passes however long that is.
void dawdle() { std::this_thread::sleep_for(std::chrono::milliseconds(100)); }

Result runOnLateSample(Channel channel, const Command& command) {
  Conversation conversation(channel);
  conversation.makeInputNonBlocking();
  conversation.start(command);
  for (const std::string& part : {sample.substr(0, 4), sample.substr(4)}) {
    dawdle();
    conversation.send(part);
  }
  return conversation.awaitExit();
}

void nonBlockingInputIsAwaited() {
  for (const Channel channel : {Channel::pipe, Channel::socket, Channel::terminal})
    for (const Command& command : {Command{BRIDGES}, Command{ON_JUDGE}, imitating("nothing")})
      expect(runOnLateSample(channel, command), answer("17"));
}

// Everybody gets a bridge, so the plan is longer than a pipe holds.
void nonBlockingOutputIsAwaited() {
  constexpr int residents = 50'000;
  Town town;
  std::string plan = std::to_string(residents);
  for (int building = 0; building < residents; ++building) {
    town.push_back({'A', building, 'B', building});
    plan += (building == 0 ? '\n' : ' ') + std::to_string(building);
  }
  writeFile("city.in", inputText(town, residents));

  const Ends output = openChannel(Channel::pipe);
  makeNonBlocking(output.writer);
  const pid_t child = startProcess({BRIDGES, "--plan"}, {"city.in", output.writer, "city.err"});
  close(output.writer);
  std::string printed;
  for (char c = 0; read(output.reader, &c, 1) == 1; printed += c)
    if (printed.empty()) dawdle();
  close(output.reader);
  int status = 0;
  check(waitpid(child, &status, 0) == child, "it exits");
  expect({exitStatus(status), printed, readFile("city.err")}, answer(plan));
}

void interruptedCallsAreRepeated() {
  expect(lineByLine(Channel::pipe, imitating("interruptions"), sample), answer("17"));
}

void aTerminalThatCannotBePolled() {
  expect(lineByLine(Channel::terminal, imitating("poll"), sample), answer("17"));
  expect(runOnLateSample(Channel::terminal, imitating("poll")), answer("17"));
}

// Linux cannot open a socket again.
void standardInputByName() {
  for (const Channel channel : {Channel::pipe, Channel::socket, Channel::terminal})
    expect(lineByLine(channel, {BRIDGES, "/dev/stdin"}, sample), answer("17"));
}

}  // namespace

int main() {
  return runTests({
      {"non-blocking input", nonBlockingInputIsAwaited},
      {"non-blocking output", nonBlockingOutputIsAwaited},
      {"EINTR", interruptedCallsAreRepeated},
      {"POLLNVAL", aTerminalThatCannotBePolled},
      {"/dev/stdin", standardInputByName},
  });
}
