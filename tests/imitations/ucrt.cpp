// edited.cpp as MSVC builds it. A failed freopen leaves the stream on descriptor -1, and a call on
// that descriptor ends the process without a word.
#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>

// Also the large headers of main.cpp, so that the macros below do not reach into them.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <set>
#include <string>
#include <tuple>

namespace imitation {

std::set<FILE*> closedStreams;

FILE* freopen(const char* path, const char* mode, FILE* stream) {
  FILE* const reopened = std::freopen(path, mode, stream);
  if (reopened == nullptr) closedStreams.insert(stream);
  return reopened;
}

int descriptorOf(FILE* stream) { return closedStreams.count(stream) > 0 ? -1 : _fileno(stream); }

int validated(int descriptor) {
  constexpr int invalidParameter = static_cast<int>(0xC0000417);
  if (descriptor == -1) std::_Exit(invalidParameter);
  return descriptor;
}

int fileStatus(int descriptor, struct stat* status) { return fstat(validated(descriptor), status); }

}  // namespace imitation

#undef _fileno
#undef fstat
// NOLINTBEGIN(bugprone-reserved-identifier): the calls to imitate.
#define freopen imitation::freopen
#define fstat imitation::fileStatus
#define _fileno imitation::descriptorOf
#define _isatty(descriptor) _isatty(imitation::validated(descriptor))
#define _setmode(descriptor, mode) _setmode(imitation::validated(descriptor), mode)
#define _read(descriptor, bytes, size) _read(imitation::validated(descriptor), bytes, size)
#define _write(descriptor, bytes, size) _write(imitation::validated(descriptor), bytes, size)
// NOLINTEND(bugprone-reserved-identifier)
#include "edited.cpp"  // NOLINT(bugprone-suspicious-include): the program to build.
