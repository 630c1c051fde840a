// The program on what Windows gives it as stdin: a pipe that stays open, a console, or nothing.
// CMake defines the paths of the programs: BRIDGES, IMITATED, EDITED, EDITED_ON_JUDGE,
// EDITED_ON_UCRT.
#include "support/files.h"
#include "support/results.h"
#include "support/spellings.h"
#include "support/windows_process.h"

namespace {

Result withCrlf(const Result& result) {
  return {result.status, replaceAll(result.output, "\n", "\r\n"),
          replaceAll(result.errors, "\n", "\r\n")};
}

// With a null `input` the program has neither a stdin nor a console.
Result runWith(const std::string& program, const std::string& arguments, HANDLE input) {
  const Handle output = openFile("city.out", CREATE_ALWAYS);
  const Handle errors = openFile("city.err", CREATE_ALWAYS);
  const int status =
      runProcess('"' + program + "\" " + arguments, {input, output.get(), errors.get()},
                 input == nullptr ? DETACHED_PROCESS : 0, 30'000);
  return {status, readFile("city.out"), readFile("city.err")};
}

Result runOnOpenPipe(const std::string& text) {
  HANDLE readEnd = nullptr, writeEnd = nullptr;
  check(CreatePipe(&readEnd, &writeEnd, nullptr, 0), "a pipe can be made");
  const Handle reader = own(readEnd), writer = own(writeEnd);
  DWORD sent = 0;
  check(WriteFile(writeEnd, text.data(), static_cast<DWORD>(text.size()), &sent, nullptr), "sent");
  return runWith(BRIDGES, "", readEnd);
}

// The keys wait in the console until the program reads them.
Result runOnConsole(const std::string& program, const std::string& keys) {
  const Handle console = openFile("CONIN$", OPEN_EXISTING);
  FlushConsoleInputBuffer(console.get());
  for (const char key : replaceAll(keys, "\n", "\r")) {
    INPUT_RECORD press{};
    press.EventType = KEY_EVENT;
    press.Event.KeyEvent.bKeyDown = TRUE;
    press.Event.KeyEvent.wRepeatCount = 1;
    press.Event.KeyEvent.wVirtualKeyCode = key == '\r' ? VK_RETURN : 0;
    press.Event.KeyEvent.uChar.AsciiChar = key;
    DWORD sent = 0;
    check(WriteConsoleInputA(console.get(), &press, 1, &sent), "a key is pressed");
  }
  return runWith(program, "--formula", console.get());
}

void anOpenPipe() {
  expect(runOnOpenPipe(sample), withCrlf(answer("17")));
  expect(runOnOpenPipe("1 2\r\nA 0 B 4\r\n\x1A\r\n"), withCrlf(answer("5")));
  expect(runOnOpenPipe("1 1\r\n\x1A\r\nA 0 B 4\r\n"), withCrlf(answer("5")));
}

// The title is a full-width colon, one of whose bytes is that of Ctrl-Z.
void aFileWithoutAnyStdin() {
  writeFile("city.in", "\xFF\xFE\x1A\xFF" + utf16Of('\n' + sample, false).substr(2));
  expect(runWith(BRIDGES, "city.in", nullptr), withCrlf(answer("17")));
}

// As under LemonLime, the process has no console, no stdin and no stdout.
void movedStreamsAreFollowed() {
  writeFile("bridge.in", sample);
  for (const std::string program : {EDITED, EDITED_ON_JUDGE}) {
    writeFile("bridge.out", "");
    const Handle errors = openFile("city.err", CREATE_ALWAYS);
    const int status = runProcess('"' + program + "\" move", {nullptr, nullptr, errors.get()},
                                  DETACHED_PROCESS, 30'000);
    expect({status, readFile("bridge.out"), readFile("city.err")}, withCrlf(answer("17")));
  }
}

// The stdin that freopen replaces offers a city, which must not stand in for a missing one.
Result runWithFreopen(const std::string& program) {
  writeFile("city.in", sample);
  return runWith(program, "freopen", openFile("city.in", OPEN_EXISTING).get());
}

void aMissingInputFileGetsAHint() {
  std::remove("bridge.in");
  for (const char* program : {EDITED, EDITED_ON_JUDGE, EDITED_ON_UCRT}) {
    expect(runWithFreopen(program), withCrlf(closedStreamFailure("read the input")));
    checkEqual(readFile("bridge.out"), "", "the output file");
  }
}

// Another program holds the file, and does not share it.
void anUnwritableOutputFileGetsAHint() {
  writeFile("bridge.in", sample);
  const Handle lock =
      own(CreateFileA("bridge.out", GENERIC_WRITE, 0, nullptr, CREATE_ALWAYS, 0, nullptr));
  for (const char* program : {EDITED, EDITED_ON_JUDGE, EDITED_ON_UCRT})
    expect(runWithFreopen(program), withCrlf(closedStreamFailure("write the output")));
}

void earlierOutputComesFirst() {
  writeFile("city.in", sample);
  expect(runWith(EDITED, "printf city.in", nullptr), withCrlf(answer("X 17")));
}

void aConsole() {
  const std::string waiting = promptToEndWith("Ctrl-Z and Enter");
  expect(runOnConsole(BRIDGES, sample), withCrlf(answer("17")));
  expect(runOnConsole(BRIDGES, "1 2\nA 0 B 4\n\x1A\n"), withCrlf(answer("5", waiting)));
}

void aConsoleOfWindows7() { expect(runOnConsole(IMITATED, sample), withCrlf(answer("17"))); }

}  // namespace

// Starts itself again in a console without a window, so as not to type into the user's.
int main(int argc, char** /*argv*/) {
  if (argc == 1) {
    const Streams streams{nullptr, GetStdHandle(STD_OUTPUT_HANDLE), GetStdHandle(STD_ERROR_HANDLE)};
    return runProcess(GetCommandLineA() + std::string(" again"), streams, CREATE_NO_WINDOW,
                      INFINITE);
  }
  return runTests({
      {"an open pipe", anOpenPipe},
      {"FILE without stdin", aFileWithoutAnyStdin},
      {"stdin and stdout on other descriptors", movedStreamsAreFollowed},
      {"freopen fails on stdin", aMissingInputFileGetsAHint},
      {"freopen fails on stdout", anUnwritableOutputFileGetsAHint},
      {"printf before the total", earlierOutputComesFirst},
      {"a console", aConsole},
      {"a console of Windows 7", aConsoleOfWindows7},
  });
}
