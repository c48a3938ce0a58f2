#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "server/http/message.hpp"

namespace starlane::server {

/// A body that is sent many times, and so is compressed and tagged once.
class Resource {
 public:
  Resource(std::string_view type, std::string content);

  Reply reply_to(const Request& request) const;
  std::size_t bytes() const { return plain_->size() + gzipped_->size(); }

 private:
  std::string type_;
  std::shared_ptr<const std::string> plain_;
  std::shared_ptr<const std::string> gzipped_;
  std::string tag_;
};

/// Gzips a large body of text, if the client accepts that.
void compress(Reply& reply, const Request& request);

}  // namespace starlane::server
