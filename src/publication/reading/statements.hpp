#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "octavo/limits.hpp"
#include "octavo/metadata.hpp"
#include "publication/package.hpp"
#include "publication/prefix_map.hpp"

namespace octavo::reading {

/// Turns metadata elements into statements, the same for EPUB 2 and EPUB 3: an attribute such as
/// opf:role becomes the refinement that has taken its place.
class StatementReader {
 public:
  StatementReader(const opf::Package& package, const Limits& limits);

  /// Each entry with a value comes once: below the one that it refines, or at the top if there is
  /// none, or if their chain is a loop or past Limits::nesting.
  [[nodiscard]] std::vector<Statement> read(const opf::Metadata& metadata) const;

  /// The id that a refines attribute names.
  [[nodiscard]] static std::string refined_id(std::string_view refines);

  [[nodiscard]] const opf::PrefixMap& prefixes() const { return prefixes_; }

 private:
  [[nodiscard]] Statement statement_of(const opf::Meta& meta, const xml::Element& parent) const;

  const opf::Package& package_;
  const Limits& limits_;
  opf::PrefixMap prefixes_;
};

}  // namespace octavo::reading
