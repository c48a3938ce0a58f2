#pragma once

#include <gtest/gtest.h>
#include <sys/types.h>

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "support/files.hpp"

namespace starlane::testing {

struct Outcome {
  int status = 0;  ///< 128 plus the signal, if one ended the program.
  std::string out;
  std::string err;
};

/// The real `starlane`, running in `folder`. It is killed if the object goes first.
class Process {
 public:
  /// `prepare` runs in the child just before the program, to set limits or replace streams.
  Process(const std::filesystem::path& folder, std::vector<std::string> arguments,
          const std::function<void()>& prepare = {});
  /// Another `program` in its place.
  Process(const char* program, const std::filesystem::path& folder,
          std::vector<std::string> arguments, const std::function<void()>& prepare);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  void signal(int number) const;
  Outcome wait();

 private:
  TempDir streams_;
  pid_t id_ = 0;
};

/// Gives each test an empty working folder to run the program in.
class ProgramTest : public ::testing::Test {
 protected:
  Outcome run(const std::vector<std::string>& arguments) const;

  /// The standard output of a run that must end with status 0.
  std::string output_of(const std::vector<std::string>& arguments) const;

  /// What one of Poppler's tools prints.
  std::string poppler(const std::string& command) const;

  TempDir folder;
};

/// Whether the program ended with status 2 and, last on standard error, a line that holds `cause`.
::testing::AssertionResult refused(const Outcome& outcome, std::string_view cause);

}  // namespace starlane::testing
