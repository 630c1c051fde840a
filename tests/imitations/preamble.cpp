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

// Without parentheses, a macro can compile and change a value. .ci/run brings Microsoft's pair.
#ifndef max
// NOLINTBEGIN(bugprone-macro-parentheses): the mistake to imitate.
#define max(a, b) a > b ? a : b
#define min(a, b) a < b ? a : b
// NOLINTEND(bugprone-macro-parentheses)
#endif

#include "../../main.cpp"  // NOLINT(bugprone-suspicious-include): the product is one file.
