#include "report/document/schema.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <set>
#include <utility>

namespace starlane::report {
namespace {

void visit_named(const Schema& schema, std::set<std::string>& seen,
                 const std::function<void(const Schema&)>& visit) {
  for (const Schema& part : schema.parts) visit_named(part, seen, visit);
  for (const Schema::Member& member : schema.members) visit_named(member.schema, seen, visit);
  if (!schema.name.empty() && seen.insert(schema.name).second) visit(schema);
}

}  // namespace

Schema::Schema(ValueType type) : nullable(type.nullable) {
  constexpr std::array kinds{Kind::flag, Kind::integer, Kind::number, Kind::text, Kind::array};
  kind = kinds.at(static_cast<std::size_t>(type.kind));
  if (kind == Kind::array) {
    parts.emplace_back(holds::one_of(type.words));
    return;
  }
  for (std::string_view rest = type.words; !rest.empty();) {
    words.emplace_back(rest.substr(0, rest.find('|')));
    rest.remove_prefix(std::min(rest.size(), words.back().size() + 1));
  }
}

Schema::Schema(Kind its_kind, std::vector<Schema> its_parts)
    : kind(its_kind), parts(std::move(its_parts)) {}

Schema Schema::named(std::string_view its_name) && {
  assert(!nullable);  // That is for each use of the name to say.
  name = its_name;
  return std::move(*this);
}

Schema Schema::described(std::string_view sentences) && {
  description = sentences;
  return std::move(*this);
}

Schema Schema::or_null() && {
  Schema either = name.empty() ? std::move(*this) : any_of({std::move(*this)});
  either.nullable = true;
  return either;
}

Schema Schema::operator+(const Schema& more) && {
  assert(kind == Kind::object && more.kind == Kind::object);
  members.insert(members.end(), more.members.begin(), more.members.end());
  return object_of(std::move(members));
}

Schema object_of(std::vector<Schema::Member> members) {
  Schema object(Schema::Kind::object, {});
  object.members = std::move(members);
  return object;
}

Schema object_with_any_of(std::vector<Schema::Member> members) {
  for (Schema::Member& member : members) member.optional = true;
  return object_of(std::move(members));
}

Schema row_of(std::span<const Column> columns) {
  Schema row(Schema::Kind::object, {});
  for (const Column& column : columns) {
    if (!column.key.empty()) row.members.push_back({column.key, column.type});
  }
  return row;
}

Schema array_of(Schema item) { return {Schema::Kind::array, {std::move(item)}}; }
Schema pair_of(Schema item) { return {Schema::Kind::pair, {std::move(item)}}; }
Schema dictionary_of(Schema value) { return {Schema::Kind::dictionary, {std::move(value)}}; }

Schema any_of(std::vector<Schema> alternatives) {
  return {Schema::Kind::any_of, std::move(alternatives)};
}

Schema page_data(std::string_view type) { return Schema(Schema::Kind::opaque, {}).described(type); }

void for_each_named(std::span<const Schema> schemas,
                    const std::function<void(const Schema&)>& visit) {
  std::set<std::string> seen;
  for (const Schema& schema : schemas) visit_named(schema, seen, visit);
}

}  // namespace starlane::report
