#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

#include "base/string_map.hpp"
#include "check/catalogue/keys.hpp"
#include "check/facts.hpp"

namespace octavo::checker {

/// What a broken reference probably meant.
/// Its indexes are only made once a book turns out to need them.
class Hints {
 public:
  explicit Hints(const container::Container& container) : container_(container) {}

  /// A file whose path differs only in case, or the only one of that name.
  Suggestion for_file(std::string_view path);
  /// An id that differs only in case.
  Suggestion for_id(const Ids& ids, std::string_view name);

 private:
  void index_files();

  const container::Container& container_;
  StringMap<std::string_view> files_by_path_;  ///< Keys are folded, here and below.
  StringMap<std::string_view> files_by_name_;  ///< Empty for a name that several files have.
  std::unordered_map<const Ids*, StringMap<std::string_view>> ids_;
};

}  // namespace octavo::checker
