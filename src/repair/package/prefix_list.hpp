#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "repair/mending.hpp"

namespace octavo::repair {

/// The prefix attribute of a package, or the epub:prefix of another document (EPUB 3.3 §D.1.4).
class PrefixAttribute {
 public:
  explicit PrefixAttribute(Page& page);

  [[nodiscard]] std::string_view written() const { return written_; }
  /// The attribute goes if `value` is empty.
  void set(std::string_view value);

 private:
  Page& page_;
  std::string name_;
  std::string_view written_;
  bool needs_namespace_ = false;
};

/// Declares the prefix of each fault as what `url_of` gives, unless that is empty.
void declare_prefixes(
    Mending& mending, bool is_guess,
    const std::function<std::string(const Page&, std::string_view prefix)>& url_of);

}  // namespace octavo::repair
