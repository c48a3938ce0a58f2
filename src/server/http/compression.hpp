#pragma once

#include <memory>
#include <mutex>
#include <string>
#include <string_view>

#include "server/http/message.hpp"

namespace starlane::server {

/// A body that is sent many times, and so is compressed and tagged once.
class Resource {
 public:
  Resource(std::string_view type, std::string content);

  Reply reply_to(const Request& request) const;
  /// With about what it takes when compressed.
  std::size_t bytes() const { return plain_->size() + (plain_->size() / 4); }

 private:
  std::string type_;
  std::shared_ptr<const std::string> plain_;
  mutable std::once_flag compressing_;
  mutable std::shared_ptr<const std::string> gzipped_;
  std::string tag_;
};

/// Gzips a large body of text, if the client accepts that.
void compress(Reply& reply, const Request& request);

}  // namespace starlane::server
