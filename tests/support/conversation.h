// A program whose input stays open, on POSIX systems: the test decides what arrives, and when.
#pragma once

#include <poll.h>
#include <sys/stat.h>

#include <csignal>
#include <thread>
#include <utility>

#include "process.h"
#include "results.h"

enum class Channel { pipe, terminal };

class Conversation {
 public:
  explicit Conversation(Channel channel) {
    if (channel == Channel::terminal) {
      writer = openTerminal();
      streams.input = ptsname(writer);
    } else {
      unlink(streams.input.c_str());
      check(mkfifo(streams.input.c_str(), 0600) == 0, "a pipe can be made");
    }
    reader = open(streams.input.c_str(), O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (channel == Channel::pipe) writer = open(streams.input.c_str(), O_WRONLY | O_CLOEXEC);
    check(reader >= 0 && writer >= 0, "both ends open");
  }

  Conversation(const Conversation&) = delete;
  Conversation& operator=(const Conversation&) = delete;

  ~Conversation() {
    if (running()) {
      kill(child, SIGKILL);
      waitpid(child, nullptr, 0);
    }
    close(reader);
    close(writer);
  }

  void start(const Command& command) { child = startProcess(command, streams); }

  // Returns once a running program has read the text, so the next text comes in a read of its own.
  void send(const std::string& text) {
    check(write(writer, text.data(), text.size()) == static_cast<ssize_t>(text.size()), "sent");
    pollfd unread{reader, POLLIN, 0};
    await("it reads what was sent", [&] { return !running() || poll(&unread, 1, 0) == 0; });
  }

  void closePipe() { close(std::exchange(writer, -1)); }

  void awaitErrors(const std::string& text) {
    await("stderr shows " + text, [&] { return readFile(streams.errors) == text; });
  }

  Result awaitExit() {
    await("it exits", [&] { return !running(); });
    return {exitStatus(status), readFile(streams.output), readFile(streams.errors)};
  }

 private:
  bool running() {
    if (child != 0 && waitpid(child, &status, WNOHANG) != 0) child = 0;
    return child != 0;
  }

  // The deadline only turns a hang into a failure.
  template <class Condition>
  static void await(const std::string& claim, Condition holds) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(30);
    while (!holds()) {
      check(std::chrono::steady_clock::now() < deadline, claim);
      std::this_thread::sleep_for(std::chrono::microseconds(50));
    }
  }

  Streams streams{"conversation.in", "conversation.out", "conversation.err"};
  int reader = -1, writer = -1;  // The reader only shows whether anything is still unread.
  pid_t child = 0;
  int status = 0;
};
