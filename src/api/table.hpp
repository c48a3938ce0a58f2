#pragma once

#include "api/question.hpp"

namespace starlane::api {

/// The table of questions, from which every front end is made.
const Questions& all_questions();

}  // namespace starlane::api
