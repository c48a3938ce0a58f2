#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "report/document/table.hpp"
#include "report/document/value_type.hpp"

namespace starlane::report {

/// The shape of some JSON. The OpenAPI description and the page's types are written from these.
struct Schema {
  enum class Kind { flag, integer, number, text, array, pair, object, dictionary, any_of, opaque };
  struct Member;

  Schema(ValueType type);
  Schema(Kind its_kind, std::vector<Schema> its_parts);

  /// A named schema is described once, and referred to by its name.
  Schema named(std::string_view its_name) &&;
  Schema described(std::string_view sentences) &&;
  Schema or_null() &&;
  /// An object with the members of both.
  Schema operator+(const Schema& more) &&;

  Kind kind;
  std::vector<Schema> parts;       ///< The type of its items or values; or the alternatives.
  std::vector<Member> members;     ///< Of an object.
  std::vector<std::string> words;  ///< If any, the only texts that occur.
  bool nullable = false;
  std::string name;
  std::string description;
};

struct Schema::Member {
  std::string key;
  Schema schema;
  std::string description;
  bool optional = false;
};

Schema object_of(std::vector<Schema::Member> members);
/// The same, but any member may be left out.
Schema object_with_any_of(std::vector<Schema::Member> members);
/// An object with a member for each column that has a key.
Schema row_of(std::span<const Column> columns);
Schema array_of(Schema item);
Schema pair_of(Schema item);
/// An object with any keys.
Schema dictionary_of(Schema value);
Schema any_of(std::vector<Schema> alternatives);
/// Data that only the page reads, and whose type it declares itself, in TypeScript.
Schema page_data(std::string_view type);

/// Calls `visit` once for each named schema in `schemas`, however deep, inner ones first.
void for_each_named(std::span<const Schema> schemas,
                    const std::function<void(const Schema&)>& visit);

}  // namespace starlane::report
