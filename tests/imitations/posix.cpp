// main.cpp on POSIX systems that are out of reach. The variable IMITATE names the one call that
// behaves as it does there: `interruptions` or `poll`. Either way, a program that spins is stopped.

// As on Cygwin under -std=c++17, <cstdio> does not declare fileno.
#define fileno hiddenFileno
#include <cstdio>
#undef fileno

#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

// Also the large headers of main.cpp, so that the macros below do not reach into them.
#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <cstdlib>
#include <numeric>
#include <stdexcept>
#include <string>
#include <vector>

namespace imitation {

bool isChosen(const std::string& name) {
  const char* const chosen = std::getenv("IMITATE");
  return chosen != nullptr && chosen == name;
}

// A slow machine only allows more calls, so it cannot fail a program that waits.
void countCall() {
  static const auto start = std::chrono::steady_clock::now();
  static int calls = 0;
  const auto elapsed = std::chrono::steady_clock::now() - start;
  if (++calls > 100 + elapsed / std::chrono::milliseconds(1)) throw std::logic_error("it spins");
}

// A debugger on macOS interrupts the call in which it pauses. Here, two calls of every three.
bool interrupts() {
  static int calls = 0;
  if (!isChosen("interruptions") || ++calls % 3 == 0) return false;
  errno = EINTR;
  return true;
}

ssize_t read(int stream, void* bytes, size_t size) {
  countCall();
  return interrupts() ? -1 : ::read(stream, bytes, size);
}

ssize_t write(int stream, const void* bytes, size_t size) {
  return interrupts() ? -1 : ::write(stream, bytes, size);
}

// macOS answers at once with POLLNVAL for /dev/tty. Here, for any terminal.
int poll(pollfd* streams, nfds_t count, int timeout) {
  countCall();
  if (!isChosen("poll") || count == 0 || isatty(streams->fd) == 0)
    return ::poll(streams, count, timeout);
  streams->revents = POLLNVAL;
  return 1;
}

}  // namespace imitation

#ifndef __CYGWIN__
#define __CYGWIN__ 1  // NOLINT(bugprone-reserved-identifier): the system to imitate.
#endif
#define read imitation::read
#define write imitation::write
#define poll imitation::poll
#include "../../main.cpp"  // NOLINT(bugprone-suspicious-include): the product is one file.
