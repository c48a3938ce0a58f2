#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>

#include "wiki/templates/expansion.hpp"
#include "wiki/templates/value.hpp"

namespace starlane::wiki {

/// Hears now and then how much work has been done since it last heard, counted so that a byte of
/// text is 1. It may throw, to stop a template that would take too long or write too much.
using Meter = std::function<void(std::int64_t work)>;

/// A Mustache template. Threads may share it.
class Template {
 public:
  explicit Template(Expansion expansion);
  Template(Template&& other) noexcept;
  Template& operator=(Template&& other) noexcept;
  ~Template();

  /// Throws `Error` if it names what `subject` does not have.
  std::string render(const Record& subject, const Meter& meter) const;

 private:
  struct Compiled;
  std::unique_ptr<Compiled> compiled_;
};

}  // namespace starlane::wiki
