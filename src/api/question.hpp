#pragma once

#include <functional>
#include <memory>
#include <string_view>
#include <vector>

#include "api/parameters.hpp"
#include "campaign/audience.hpp"
#include "report/document/schema.hpp"

namespace starlane::api {

class Context;

using campaign::Audience;

/// How long an answer may take. A server keeps long work from delaying short.
enum class Effort { quick, query, drawing };

/// What a client sends beside its parameters.
enum class Body { none, json, file };

/// What a client gets.
enum class Content {
  json,
  table,    ///< JSON, or CSV under the parameter `format`.
  picture,  ///< A PDF, SVG or PNG file.
  html,     ///< A page to save. It comes as the outcome's picture.
  archive,  ///< A ZIP file. It comes likewise.
  text,     ///< Plain text.
  created,  ///< JSON about something new.
  begun,    ///< JSON about work that goes on.
  nothing,
};

/// Answers the request that some parameters have filled. Throws `Error`.
using Answerer = std::function<void(Context&)>;

/// Declares the parameters of a fresh request.
using Binder = std::function<Answerer(Parameters&)>;

template <class Request>
Binder answered_by(void (*declare)(Parameters&, Request&),
                   void (*answer)(const Request&, Context&)) {
  return [declare, answer](Parameters& parameters) -> Answerer {
    const auto request = std::make_shared<Request>();
    declare(parameters, *request);
    return [request, answer](Context& context) { answer(*request, context); };
  };
}

/// For a question without parameters.
inline Binder answered_by(void (*answer)(Context&)) {
  return [answer](Parameters& /*parameters*/) { return answer; };
}

/// Something that a user can ask. It has a command, a path, or both.
struct Question {
  std::string_view id;  ///< Names its operation in OpenAPI, and its CSV file.
  std::string_view summary;
  Binder bind;

  std::string_view command;                ///< Its words after "starlane".
  std::vector<std::string_view> examples;  ///< Whole command lines.

  /// Such as "/runs/{run}/reports/{kind}". A step in braces is the run, or a parameter.
  std::string_view path;
  std::string_view method = "GET";
  Content content = Content::json;
  report::Schema (*schema)() = nullptr;  ///< Of its JSON.
  /// If it has a map, what that shows: "route". The map's path is the question's and "/sheet".
  std::string_view sheet_of;
  Effort effort = Effort::quick;
  Audience audience = Audience::player;
  /// It may write to the database. A browser refuses it while another tab holds a later campaign.
  bool changes_campaign = false;
  Body body = Body::none;
  report::Schema (*body_schema)() = nullptr;
  std::string_view details;  ///< What a client's programmer should know.
};

using Questions = std::vector<Question>;

}  // namespace starlane::api
