#include "check/check.hpp"

#include <algorithm>
#include <utility>

#include "base/fail.hpp"
#include "check/book.hpp"
#include "check/locate.hpp"
#include "container/zip_archive.hpp"

namespace octavo {
namespace checker {
namespace {

/// Sizes are believed until one proves wrong, so that a sound book is inflated only once. Then the
/// check starts again, and the rules and the limits have the true sizes.
Inspection inspect_named(std::shared_ptr<const container::Container> book, std::string_view name,
                         const CheckOptions& options, std::span<const Family> families,
                         Memo* memo = nullptr) {
  FaultLog log(options);
  check_book({*book, options, Findings(log), families}, name, memo);
  const auto* archive = dynamic_cast<const container::ZipArchive*>(book.get());
  if (const auto* corrected = archive != nullptr ? archive->corrected_so_far() : nullptr) {
    return inspect_named({book, corrected}, name, options, families);
  }
  return {log.take_sorted(), std::move(book)};
}

}  // namespace

std::vector<Finding> Inspection::findings() const {
  return locate(faults, [this](std::string_view path) {
    if (document) return document->read(0, document->size());
    const container::Entry* entry = book ? book->find(path) : nullptr;
    return entry != nullptr ? book->read(*entry) : std::string();
  });
}

Inspection inspect(std::shared_ptr<const container::Container> book, const CheckOptions& options,
                   std::span<const Family> families, Memo* memo) {
  return inspect_named(std::move(book), "", options, families, memo);
}

Inspection inspect_file(const container::SharedBytes& file, std::string_view name,
                        const CheckOptions& options, std::span<const Family> families) {
  FaultLog log(options);
  if (options.mode == CheckMode::book) {
    auto book = open_checked_zip(file, options.limits, Findings(log));
    if (book) return inspect_named(std::move(book), name, options, families);
    return {log.take_sorted()};
  }
  if (file->size() > options.limits.document_size) {
    refuse("the document", "document-size", options.limits.document_size);
  }
  check_lone_document(file->read(0, file->size()), name, options, Findings(log));
  return {.faults = log.take_sorted(), .document = file};
}

}  // namespace checker

bool CheckResult::valid() const { return count(Severity::error) + count(Severity::fatal) == 0; }

std::size_t CheckResult::count(Severity severity) const {
  return static_cast<std::size_t>(std::ranges::count(findings, severity, &Finding::severity));
}

}  // namespace octavo
