#pragma once

#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "check/family.hpp"
#include "check/findings.hpp"
#include "container/container.hpp"

// The engine's front. It finds faults, and knows no repair: src/jobs makes a CheckResult of them.
namespace octavo::checker {

class Memo;

/// Sorted faults, and the files that their spans refer to.
struct Inspection {
  std::vector<Fault> faults;
  std::shared_ptr<const container::Container> book;  ///< Null if it is no readable ZIP file.
  container::SharedBytes document;                   ///< Instead, for a document on its own.

  /// One for each fault, in the same order.
  [[nodiscard]] std::vector<Finding> findings() const;
};

Inspection inspect(std::shared_ptr<const container::Container> book, const CheckOptions& options,
                   std::span<const Family> families = standard_families(), Memo* memo = nullptr);

/// A ZIP file or, with CheckOptions::mode, one document. `name` may be empty.
Inspection inspect_file(const container::SharedBytes& file, std::string_view name,
                        const CheckOptions& options,
                        std::span<const Family> families = standard_families());

}  // namespace octavo::checker
