// What a run of the real program leaves behind, and what it should.
#pragma once

#include <string>

#include "check.h"

inline const std::string sample = "3 1\nA 0 B 10\nA 5 A 8\nB 2 A 4\n";  // The statement's: 17.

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

inline Result answer(const std::string& output, const std::string& errors = "") {
  return {0, output + '\n', errors};
}

inline Result failure(int status, const std::string& message) {
  return {status, "", told(message)};
}
