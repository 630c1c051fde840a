// The floor of the benchmark: starts, reads all of stdin, and prints how many bytes that was.
#include <array>
#include <cstdio>

int main() {
  std::array<char, 1 << 15> block{};
  std::size_t total = 0;
  while (const std::size_t size = std::fread(block.data(), 1, block.size(), stdin)) total += size;
  std::printf("%zu\n", total);
}
