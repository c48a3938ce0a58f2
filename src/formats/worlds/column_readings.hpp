#pragma once

#include <cstddef>
#include <cstdint>
#include <forward_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/worlds/evidence.hpp"

/// What each run of strips could hold, and the points that its cells earn as that.
namespace starlane::formats {

/// What is known of the order of the fields, from the weakest word to the strongest.
struct Guidance {
  enum class Weight {
    hint,     ///< It settles near ties.
    header,   ///< It stands unless the values clearly deny it.
    binding,  ///< No other order is tried.
  };
  std::span<const Field> order;
  Weight weight = Weight::hint;
  Habits habits;
};

/// Rows in ASCII, and where they may be cut.
struct Strips {
  std::vector<std::string> rows;
  char separator = 0;
  std::vector<std::size_t> starts;  ///< Without a separator. The first is 0.
};

using FieldSet = std::uint32_t;

constexpr FieldSet set_of(auto... fields) {
  return ((FieldSet{1} << static_cast<int>(fields)) | ...);
}

static_assert(static_cast<int>(Field::unknown) < 32);

inline constexpr int near_tie = 3;  ///< A lead of no more points may be chance.

/// A run of strips as one field.
struct ColumnReading {
  Field field = Field::unnamed;
  std::size_t first = 0, end = 0;
  int points = 0;
  int values = 0;  ///< The cells that are no placeholders.
  bool roomy = false;
  std::span<const Field> sharing;  ///< All the fields of its cells, if they hold several.

  std::span<const Field> fields() const { return sharing.empty() ? std::span(&field, 1) : sharing; }
};

class ColumnReadings {
 public:
  /// Finds those of one field each. Both arguments must outlive it.
  ColumnReadings(const Strips& strips, const Guidance& guidance);

  std::size_t strips() const { return columns_.size(); }
  /// The first is that strip alone, as stray.
  std::span<const ColumnReading> starting_at(std::size_t strip) const { return columns_[strip]; }

  /// Tries runs of the `chosen` columns as shared cells, where one of the run fits badly.
  /// Gives whether that found any.
  bool add_shared(std::span<const ColumnReading> chosen);
  bool cuts_a_word(std::size_t strip) const;
  bool is_blank_strip(std::size_t strip) const;

 private:
  /// The cells of a run of strips that are no placeholders, as far as some field has needed them.
  struct RunValues {
    struct Value {
      std::size_t row;
      std::string_view cell;
    };

    std::size_t first = 0, end = 0;
    std::vector<Value> values;
    std::size_t rows_seen = 0;
    bool has_placeholder = false;
    std::forward_list<std::string> joined;  ///< The values that are several cells of their rows.
  };

  struct RatedCell {
    std::string_view cell;
    int points = 0;
  };

  RunValues& values_of(const ColumnReading& column);
  bool find_next_value(RunValues& run) const;
  int points_of(Field field, RunValues::Value value);
  int count_poor_cells(const ColumnReading& column);
  bool add_shared_columns(std::span<const ColumnReading> run, FieldSet elsewhere);
  bool may_join(std::span<const Field> fields, std::size_t first, std::size_t end) const;
  std::string_view text(std::size_t row, std::size_t first, std::size_t end) const;
  bool is_worth_rating(Field field) const;
  void find_columns(std::size_t first);
  void find_columns(std::size_t first, Field field);
  std::optional<ColumnReading> rate(ColumnReading column);
  bool is_plausible(const ColumnReading& column) const;
  bool are_subsectors_in_order(const ColumnReading& column) const;
  bool has_slots_for_flags(const ColumnReading& column) const;

  const Strips& strips_;
  const Guidance& guidance_;
  std::vector<RowClues> clues_;                      ///< By row.
  std::vector<std::vector<std::string>> cells_;      ///< By row, if there is a separator.
  std::vector<std::vector<ColumnReading>> columns_;  ///< All that may start at each strip.
  std::vector<RunValues> latest_runs_;   ///< By their ends. Each field tries the same runs in turn.
  std::vector<RatedCell> latest_cells_;  ///< By field and row.
  mutable std::string joined_;
  bool has_subsector_letters_ = false;  ///< Among the columns that have been found.
};

}  // namespace starlane::formats
