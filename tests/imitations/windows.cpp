// main.cpp on Windows 7, whose console can refuse a read of over 8 KiB, as MinGW.org builds it.
#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>

// Also the large headers of main.cpp, so that the macros below do not reach into them.
#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <string>

namespace imitation {

int read(int stream, void* bytes, unsigned size) {
  if (_isatty(stream) == 0 || size <= 8192) return _read(stream, bytes, size);
  errno = ENOMEM;
  return -1;
}

}  // namespace imitation

// MinGW.org hides _fileno under -std=c++17. Only msvcrt's streams have its field _file.
#if defined(__MINGW32__) && !defined(_UCRT)
#undef __MINGW64_VERSION_MAJOR
#undef _fileno
#pragma GCC poison _fileno
#endif

#define _read imitation::read  // NOLINT(bugprone-reserved-identifier): the call to imitate.
#include "../../main.cpp"      // NOLINT(bugprone-suspicious-include): the product is one file.
