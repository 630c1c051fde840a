// main.cpp below the lines with which a contestant's editor starts each file.
#if __has_include(<bits/stdc++.h>)
#include <bits/stdc++.h>
#else
#include <cstdio>
#include <iostream>
#endif
using namespace std;

inline int read() { return getchar(); }
inline void write(long long x) { cout << x; }

template <class T>
void read(T& x) {
  cin >> x;
}

// These two take the system's arguments, and win unless their types match the system's exactly.
template <class T, class... Rest>
void read(T& x, Rest&... rest) {
  read(x);
  read(rest...);
}

template <class T, class... Rest>
auto write(T x, Rest... rest) {
  cout << x << ' ';
  write(rest...);
}

// Others make them macros. That works only after <unistd.h>, which <bits/stdc++.h> may bring in.
#ifdef _UNISTD_H
#define read(x) scanf("%d", &(x))
#define write(x) printf("%d", x)
#endif

// Names that main.cpp has too. If it called such a print, it could succeed without a total.
#ifdef __cpp_fold_expressions
template <class... T>
void print(T&&... x) {
  (cerr << ... << x);
}
#endif

template <class T>
void print(T x) {
  if (x > 9) print(x / 10);
  putchar('0' + x % 10);
}

namespace {
template <class T>
void print(T&& x) {
  cerr << x;
}
}  // namespace

struct Scanner {
  FILE* file = stdin;
};

int help[100];
int run;

// These two constrain the namespace: it cannot be `bridges`, and if it were inline, std::sort would
// find this swap beside its own.
vector<pair<int, int>> bridges;

template <class T>
void swap(T& a, T& b) {
  std::swap(a, b);
}

#ifndef max  // .ci/run brings Microsoft's two macros.
template <class T>
T min(T a, T b) {
  return a < b ? a : b;
}

template <class T>
T max(T a, T b) {
  return a > b ? a : b;
}

// Without parentheses, a macro can compile and change a value.
// NOLINTBEGIN(bugprone-macro-parentheses): the mistake to imitate.
#define max(a, b) a > b ? a : b
#define min(a, b) a < b ? a : b
// NOLINTEND(bugprone-macro-parentheses)
#endif

#ifdef __clang__
#pragma clang diagnostic ignored "-Wkeyword-macro"
#endif
#define int long long

#include "../../main.cpp"  // NOLINT(bugprone-suspicious-include): the product is one file.
