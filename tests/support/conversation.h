// A program whose input stays open, on POSIX systems: the test decides what arrives, and when.
#pragma once

#include <poll.h>
#include <sys/socket.h>

#include <array>
#include <csignal>
#include <sstream>
#include <thread>
#include <utility>

#include "process.h"
#include "results.h"

enum class Channel { pipe, socket, terminal };

struct Ends {
  int reader, writer;
};

// A started program inherits neither end, unless it is given one.
inline Ends openChannel(Channel channel) {
  std::array<int, 2> ends{-1, -1};
  if (channel == Channel::pipe) {
    check(pipe(ends.data()) == 0, "a pipe can be made");
  } else if (channel == Channel::socket) {
    check(socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) == 0, "sockets can be made");
  } else {
    ends[1] = openTerminal();
    ends[0] = open(ptsname(ends[1]), O_RDONLY | O_NOCTTY);
  }
  for (const int end : ends) check(fcntl(end, F_SETFD, FD_CLOEXEC) == 0, "both ends are open");
  return {ends[0], ends[1]};
}

inline void makeNonBlocking(int stream) {
  check(fcntl(stream, F_SETFL, O_NONBLOCK) == 0, "a stream can be made non-blocking");
}

class Conversation {
 public:
  explicit Conversation(Channel channel) : input(openChannel(channel)) {}

  Conversation(const Conversation&) = delete;
  Conversation& operator=(const Conversation&) = delete;

  ~Conversation() {
    if (running()) {
      kill(child, SIGKILL);
      waitpid(child, nullptr, 0);
    }
    close(input.reader);
    close(input.writer);
  }

  void makeInputNonBlocking() const { makeNonBlocking(input.reader); }

  void start(const Command& command) {
    child = startProcess(command, {input.reader, outputPath, errorsPath});
  }

  // Returns once a running program has read the text, so the next text comes in a read of its own.
  void send(const std::string& text) {
    const ssize_t sent = write(input.writer, text.data(), text.size());
    check(sent == static_cast<ssize_t>(text.size()), "sent");
    pollfd unread{input.reader, POLLIN, 0};
    await("it reads what was sent", [&] { return !running() || poll(&unread, 1, 0) == 0; });
  }

  void closePipe() { close(std::exchange(input.writer, -1)); }

  void awaitErrors(const std::string& text) {
    await("stderr shows " + text, [&] { return readFile(errorsPath) == text; });
  }

  Result awaitExit() {
    await("it exits", [&] { return !running(); });
    return {exitStatus(status), readFile(outputPath), readFile(errorsPath)};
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

  static constexpr const char* outputPath = "conversation.out";
  static constexpr const char* errorsPath = "conversation.err";
  Ends input;
  pid_t child = 0;
  int status = 0;
};

inline Result lineByLine(Channel channel, const Command& command, const std::string& text) {
  Conversation conversation(channel);
  conversation.start(command);
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) conversation.send(line + '\n');
  return conversation.awaitExit();
}
