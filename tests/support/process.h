// Runs whole programs, on POSIX systems.
#pragma once

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <stdexcept>
#include <string>
#include <vector>

extern char** environ;  // NOLINT(readability-redundant-declaration): not every unistd.h has it.

using Command = std::vector<std::string>;

// The paths that a process gets as its standard streams.
struct Streams {
  std::string input, output, errors;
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
  constexpr int overwrite = O_WRONLY | O_CREAT | O_TRUNC | O_NOCTTY;
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_addopen(&files, 0, streams.input.c_str(), O_RDONLY | O_NOCTTY, 0);
  posix_spawn_file_actions_addopen(&files, 1, streams.output.c_str(), overwrite, 0644);
  posix_spawn_file_actions_addopen(&files, 2, streams.errors.c_str(), overwrite, 0644);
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

inline std::string readFile(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  return {std::istreambuf_iterator<char>(file), {}};
}

inline void writeFile(const std::string& path, const std::string& text) {
  if (!(std::ofstream(path, std::ios::binary) << text << std::flush))
    throw std::runtime_error("cannot write " + path);
}
