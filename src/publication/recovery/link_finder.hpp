#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/lazy.hpp"
#include "base/string_map.hpp"
#include "container/container.hpp"

namespace octavo::recovery {

struct FoundLink {
  const container::Entry* entry = nullptr;
  std::optional<std::string> fragment;  ///< Decoded.
  bool exact = true;                    ///< The URL was right as it was written.
};

/// Whether `url` is meant for a file of the book, as one with a drive letter or "file:" is.
bool means_a_file(std::string_view url);

/// Finds the file that a URL means, though the two differ in percent-encoding, case, Unicode form
/// or slashes, or the URL starts from the wrong folder. Safe for several threads.
class LinkFinder {
 public:
  explicit LinkFinder(const container::Container& container) : container_(container) {}

  /// `url` is written in the document at `base_path`. Authors often start from the package document
  /// instead, so name that too. No value if no file fits, or if several fit equally well.
  [[nodiscard]] std::optional<FoundLink> find(std::string_view base_path, std::string_view url,
                                              std::string_view package_path = {}) const;

 private:
  using Candidates = std::vector<const container::Entry*>;

  /// The files by their loosely spelt paths, and by the ends of those.
  struct Index {
    StringMap<Candidates> by_path;
    StringMap<Candidates> by_ending;
  };

  [[nodiscard]] const Index& index() const;
  [[nodiscard]] Candidates respelt(std::string_view base_path, std::string_view written) const;
  [[nodiscard]] Candidates elsewhere(std::string_view written, std::string_view package_path) const;

  const container::Container& container_;
  Lazy<Index> index_;
};

}  // namespace octavo::recovery
