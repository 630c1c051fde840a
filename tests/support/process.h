// Runs whole programs, on POSIX systems.
#pragma once

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

#include "files.h"

extern char** environ;  // NOLINT(readability-redundant-declaration): not every unistd.h has it.

using Command = std::vector<std::string>;

// A path to open, or a descriptor to share.
using Stream = std::variant<std::string, int>;

struct Streams {
  Stream input, output, errors;
};

#ifdef __APPLE__
constexpr long maxrssPerKiB = 1024;  // macOS counts ru_maxrss in bytes.
#else
constexpr long maxrssPerKiB = 1;
#endif

struct Exit {
  int status;  // -1 if a signal ended it.
  double seconds;
  long peakKiB;  // Never less than the caller's own peak.
};

inline pid_t startProcess(Command command, const Streams& streams) {
  std::vector<char*> arguments;
  for (std::string& word : command) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  constexpr int overwrite = O_WRONLY | O_CREAT | O_TRUNC;
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  const auto attach = [&](const Stream& stream, int target, int flags) {
    if (const auto* path = std::get_if<std::string>(&stream))
      posix_spawn_file_actions_addopen(&files, target, path->c_str(), flags | O_NOCTTY, 0644);
    else posix_spawn_file_actions_adddup2(&files, std::get<int>(stream), target);
  };
  attach(streams.input, STDIN_FILENO, O_RDONLY);
  attach(streams.output, STDOUT_FILENO, overwrite);
  attach(streams.errors, STDERR_FILENO, overwrite);
  pid_t child = 0;
  const int error = posix_spawn(&child, arguments[0], &files, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&files);
  if (error != 0) throw std::runtime_error("cannot run " + command[0]);
  return child;
}

inline int exitStatus(int waited) { return WIFEXITED(waited) ? WEXITSTATUS(waited) : -1; }

inline Exit runProcess(const Command& command, const Streams& streams) {
  const auto start = std::chrono::steady_clock::now();
  int status = 0;
  rusage usage{};
  if (wait4(startProcess(command, streams), &status, 0, &usage) < 0)
    throw std::runtime_error("cannot wait for " + command[0]);
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  return {exitStatus(status), elapsed.count(), usage.ru_maxrss / maxrssPerKiB};
}

// The keyboard and screen side of a new pseudo-terminal. ptsname() gives the program's side.
inline int openTerminal() {
  const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
  if (terminal < 0 || grantpt(terminal) != 0 || unlockpt(terminal) != 0)
    throw std::runtime_error("cannot open a terminal");
  return terminal;
}
