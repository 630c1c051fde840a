// main.cpp on Windows 7, whose console can refuse a read of over 8 KiB.
#include <io.h>

#include <cerrno>

namespace imitation {

int read(int stream, void* bytes, unsigned size) {
  if (_isatty(stream) == 0 || size <= 8192) return _read(stream, bytes, size);
  errno = ENOMEM;
  return -1;
}

}  // namespace imitation

#define _read imitation::read  // NOLINT(bugprone-reserved-identifier): the call to imitate.
#include "../../main.cpp"      // NOLINT(bugprone-suspicious-include): the product is one file.
