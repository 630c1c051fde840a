// Runs whole programs, on Windows.
#pragma once

#include <windows.h>

#include <memory>
#include <string>

#include "check.h"

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

inline Handle own(HANDLE handle) {
  check(handle != nullptr && handle != INVALID_HANDLE_VALUE, "a handle opens");
  return {handle, CloseHandle};
}

inline Handle openFile(const char* path, DWORD disposition) {
  return own(CreateFileA(path, GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE,
                         nullptr, disposition, 0, nullptr));
}

inline HANDLE inheritable(HANDLE handle) {
  if (handle != nullptr) SetHandleInformation(handle, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  return handle;
}

struct Streams {
  HANDLE input, output, errors;
};

// Returns the exit status. The deadline only turns a hang into a failure.
inline int runProcess(std::string commandLine, const Streams& streams, DWORD flags,
                      DWORD deadlineMs) {
  STARTUPINFOA startup{};
  startup.cb = sizeof startup;
  startup.dwFlags = STARTF_USESTDHANDLES;
  startup.hStdInput = inheritable(streams.input);
  startup.hStdOutput = inheritable(streams.output);
  startup.hStdError = inheritable(streams.errors);
  PROCESS_INFORMATION started{};
  if (!CreateProcessA(nullptr, commandLine.data(), nullptr, nullptr, TRUE, flags, nullptr, nullptr,
                      &startup, &started))
    throw std::runtime_error("cannot run " + commandLine);
  const Handle process = own(started.hProcess), thread = own(started.hThread);
  const bool exited = WaitForSingleObject(process.get(), deadlineMs) == WAIT_OBJECT_0;
  if (!exited) TerminateProcess(process.get(), 1);
  DWORD status = 0;
  check(exited && GetExitCodeProcess(process.get(), &status), "it exits");
  return static_cast<int>(status);
}
