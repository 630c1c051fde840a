// The test harness: named tests, and checks that stop a test and say what it was looking at.
#pragma once

#include <exception>
#include <initializer_list>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <string>

inline void check(bool holds, const std::string& claim) {
  if (!holds) throw std::logic_error("not true: " + claim);
}

template <class Got, class Expected>
void checkEqual(const Got& got, const Expected& expected, const std::string& what) {
  if (got == expected) return;
  std::ostringstream message;
  message << what << ": expected [" << expected << "], got [" << got << ']';
  throw std::logic_error(message.str());
}

// Runs `checks`. If they fail, adds the text that `describe` returns to the report.
template <class Describe, class Checks>
void withContext(Describe describe, Checks checks) {
  try {
    checks();
  } catch (const std::exception& failure) {
    throw std::logic_error(failure.what() + ('\n' + describe()));
  }
}

struct Test {
  const char* name;
  void (*run)();
};

// Returns the exit status.
inline int runTests(std::initializer_list<Test> tests) {
  int status = 0;
  for (const Test& test : tests) {
    try {
      test.run();
      std::cout << "ok    " << test.name << std::endl;
    } catch (const std::exception& failure) {
      std::cout << "FAIL  " << test.name << ": " << failure.what() << std::endl;
      status = 1;
    }
  }
  return status;
}
