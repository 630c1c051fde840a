// What a run of the real program leaves behind, and what it should.
#pragma once

#include <string>

#include "check.h"

inline const std::string sample = "3 1\nA 0 B 10\nA 5 A 8\nB 2 A 4\n";  // The statement's: 17.

// By the formula 24, really 44.
inline const std::string twoPairs = "4 1\nA 0 B 0\nA 0 B 0\nA 10 B 10\nA 10 B 10\n";

struct Result {
  int status;
  std::string output, errors;
};

inline void expect(const Result& result, const Result& expected) {
  checkEqual(result.errors, expected.errors, "stderr");
  checkEqual(result.output, expected.output, "stdout");
  checkEqual(result.status, expected.status, "exit status");
}

inline std::string told(const std::string& message) { return "bridges: " + message + '\n'; }

inline std::string promptToEndWith(const std::string& keys) {
  return told("K is above N, so more rows may follow; end the input with " + keys);
}

inline Result answer(const std::string& output, const std::string& errors = "") {
  return {0, output + '\n', errors};
}

inline Result failure(int status, const std::string& message) {
  return {status, "", told(message)};
}

inline Result closedStreamFailure(const std::string& action) {
  return failure(1, "cannot " + action +
                        ": Bad file descriptor; if you use freopen, check the file's name and the "
                        "working folder");
}
