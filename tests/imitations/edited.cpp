// main.cpp with the lines that contestants put at the top of `main`. The first argument names the
// edit, and the others go to the program.
#include <fcntl.h>

#include <tuple>

#include "../support/solver.h"

namespace {

// The README's two lines, which go on if a file does not open.
void reopenFiles() {
  std::ignore = freopen("bridge.in", "r", stdin);
  std::ignore = freopen("bridge.out", "w", stdout);
}

// Each system's way to the same files, but not on descriptors 0 and 1.
void moveToFiles() {
#if defined(__GLIBC__)
  stdin = std::fopen("bridge.in", "r");
  stdout = std::fopen("bridge.out", "w");
  stderr = std::fopen("bridge.err", "w");
#elif defined(__MINGW32__) && !defined(_UCRT)
  stdin->_file = _open("bridge.in", _O_RDONLY);
  stdout->_file = _open("bridge.out", _O_WRONLY | _O_CREAT | _O_TRUNC, _S_IREAD | _S_IWRITE);
#else
  reopenFiles();  // UCRT moves the streams by itself, in a process without their handles.
#endif
}

}  // namespace

int main(int argc, char** argv) {
  const std::string edit = argc > 1 ? argv[1] : "";
  if (edit == "freopen") reopenFiles();
  else if (edit == "move") moveToFiles();
  else if (edit == "printf") std::printf("X ");
  else return 3;
  return bridgesMain(argc - 1, argv + 1);
}
