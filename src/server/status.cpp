#include "server/status.hpp"

#include <new>

#include "api/failure.hpp"
#include "server/http/refusal.hpp"

namespace starlane::server {
namespace {

HttpStatus status_of_kind(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::usage:
    case ErrorKind::bad_input:
      return HttpStatus::bad_request;
    case ErrorKind::not_found:
      return HttpStatus::not_found;
    case ErrorKind::limit:
      return HttpStatus::past_limit;
    case ErrorKind::busy:
      return HttpStatus::too_many_requests;
    case ErrorKind::cancelled:
      return HttpStatus::conflict;
    case ErrorKind::damaged:
    case ErrorKind::system:
      break;
  }
  return HttpStatus::failed;
}

}  // namespace

HttpStatus status_of(api::Content content) {
  if (content == api::Content::created) return HttpStatus::created;
  if (content == api::Content::begun) return HttpStatus::accepted;
  return content == api::Content::nothing ? HttpStatus::no_content : HttpStatus::ok;
}

HttpStatus status_of(const std::exception_ptr& thrown) {
  try {
    std::rethrow_exception(thrown);
  } catch (const Refusal& refusal) {
    return refusal.status();
  } catch (const api::Conflict&) {
    return HttpStatus::conflict;
  } catch (const api::TooLarge&) {
    return HttpStatus::body_too_large;
  } catch (const api::Unreachable&) {
    return HttpStatus::bad_gateway;
  } catch (const std::bad_alloc&) {
    return HttpStatus::past_limit;
  } catch (const api::Forbidden&) {
    return HttpStatus::forbidden;
  } catch (const Error& error) {
    return status_of_kind(error.kind());
  } catch (const std::exception&) {
    return HttpStatus::failed;
  }
}

}  // namespace starlane::server
