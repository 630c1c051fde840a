// The program keeps to the streams that it is given: FILE whatever stdin is, and stdin and stdout
// wherever a contestant's edit leads them.
// CMake defines the paths of the programs: BRIDGES, ON_JUDGE, EDITED, EDITED_ON_JUDGE.
#include "support/conversation.h"

namespace {

// The conversation's channel is FILE, and stdin is an empty file.
Command withChannelAsFile() {
  writeFile("empty.in", "");
  return {"/bin/sh", "-c", R"(exec "$0" /dev/fd/3 3<&0 <empty.in)", BRIDGES};
}

// A program that took FILE for a file, or for ready, would wait for its end.
void aStreamAsFileIsNotReadToItsEnd() {
  for (const Channel channel : {Channel::pipe, Channel::terminal})
    expect(lineByLine(channel, withChannelAsFile(), sample), answer("17"));
}

// The gap is longer than a stream's may be.
void aFileIsReadToItsEndWhileStdinIsAStream() {
  writeFile("city.in", sample + std::string(17 << 20, ' ') + "17");
  expect(lineByLine(Channel::pipe, {BRIDGES, "city.in"}, ""),
         answer("17", told("line 5: warning: ignoring text after the last resident, from \"17\"")));

  // On a judge it never asks what has arrived, so only a file shows the row after the K-th.
  writeFile("city.in", "1 2\nA 0 B 4\nA 0 B 5\n" + std::string(1 << 15, ' ') + "A 0 B 6\n");
  expect(lineByLine(Channel::pipe, {ON_JUDGE, "city.in"}, ""), answer("5"));
}

void onlyATerminalThatIsReadGetsThePrompt() {
  const std::string city = "1 5\nA 0 B 4\n";
  expect(lineByLine(Channel::terminal, withChannelAsFile(), city + '\x04'),
         answer("5", promptToEndWith("Ctrl-D")));
  writeFile("city.in", city);
  expect(lineByLine(Channel::terminal, {BRIDGES, "city.in"}, ""), answer("5"));
}

// Descriptor 0 offers another city, and descriptor 1 must get nothing.
void redirectedStreamsAreFollowed() {
  writeFile("bridge.in", sample);
  for (const char* program : {EDITED, EDITED_ON_JUDGE}) {
    for (const char* edit : {"freopen", "move"}) {
      writeFile("bridge.out", "");
      expect(lineByLine(Channel::pipe, {program, edit}, "0 0\n"), {0, "", ""});
      checkEqual(readFile("bridge.out"), "17\n", "the output file");
    }
  }
}

// Descriptor 0 offers a city, which must not stand in for the missing one.
void aMissingInputFileGetsAHint() {
  std::remove("bridge.in");
  for (const char* program : {EDITED, EDITED_ON_JUDGE}) {
    expect(lineByLine(Channel::pipe, {program, "freopen"}, sample),
           closedStreamFailure("read the input"));
    checkEqual(readFile("bridge.out"), "", "the output file");
  }
}

// A folder has the file's name. Unlike a missing permission, that stops root too.
void anUnwritableOutputFileGetsAHint() {
  writeFile("bridge.in", sample);
  const char* const script =
      R"(mkdir -p blocked/bridge.out && cp bridge.in blocked && cd blocked && exec "$0" freopen)";
  for (const char* program : {EDITED, EDITED_ON_JUDGE})
    expect(lineByLine(Channel::pipe, {"/bin/sh", "-c", script, program}, ""),
           closedStreamFailure("write the output"));
}

#ifdef __GLIBC__
// The formula falls short here, and descriptor 2 is a terminal.
void aRedirectedStderrGetsNoNote() {
  writeFile("bridge.in", twoPairs);
  const Command command{"/bin/sh", "-c", R"(exec "$0" move 2<&0)", EDITED};
  expect(lineByLine(Channel::terminal, command, ""), {0, "", ""});
  checkEqual(readFile("bridge.out"), "24\n", "the output file");
  checkEqual(readFile("bridge.err"), "", "the file of errors");
}
#endif

void earlierOutputComesFirst() {
  for (const char* program : {EDITED, EDITED_ON_JUDGE}) {
    const Command piped{"/bin/sh", "-c", R"("$0" printf | cat)", program};
    expect(lineByLine(Channel::pipe, piped, sample), answer("X 17"));
  }
}

}  // namespace

int main() {
  return runTests({
      {"a stream as FILE", aStreamAsFileIsNotReadToItsEnd},
      {"a file as FILE", aFileIsReadToItsEndWhileStdinIsAStream},
      {"the prompt on a terminal", onlyATerminalThatIsReadGetsThePrompt},
      {"redirected stdin and stdout", redirectedStreamsAreFollowed},
      {"freopen fails on stdin", aMissingInputFileGetsAHint},
      {"freopen fails on stdout", anUnwritableOutputFileGetsAHint},
#ifdef __GLIBC__
      {"redirected stderr", aRedirectedStderrGetsNoNote},
#endif
      {"printf before the total", earlierOutputComesFirst},
  });
}
