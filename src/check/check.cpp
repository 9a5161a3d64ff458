#include "check/check.hpp"

#include <algorithm>
#include <system_error>
#include <utility>

#include "base/fail.hpp"
#include "check/book.hpp"
#include "check/locate.hpp"
#include "container/folder.hpp"

namespace octavo {
namespace checker {
namespace {

BytesAtPath reader_of(const container::Container* container) {
  return [container](std::string_view path) {
    const container::Entry* entry = container != nullptr ? container->find(path) : nullptr;
    return entry != nullptr ? container->read(*entry) : std::string();
  };
}

std::vector<Finding> findings_of_zip(const container::SharedBytes& file, std::string_view name,
                                     const CheckOptions& options) {
  FaultLog log(options);
  const auto container = open_checked_zip(file, options.limits, Findings(log));
  if (container) check_book(*container, name, options, Findings(log));
  return locate(log.take_sorted(), reader_of(container.get()));
}

std::vector<Finding> findings_of_file(const container::SharedBytes& file, std::string_view name,
                                      const CheckOptions& options) {
  if (options.mode == CheckMode::book) return findings_of_zip(file, name, options);
  if (file->size() > options.limits.document_size) {
    refuse("the document", "document-size", options.limits.document_size);
  }
  FaultLog log(options);
  const auto read = [&](std::string_view /*path*/) { return file->read(0, file->size()); };
  check_lone_document(read(name), name, options, Findings(log));
  return locate(log.take_sorted(), read);
}

}  // namespace

std::vector<Fault> faults_of(const container::Container& container, const CheckOptions& options) {
  FaultLog log(options);
  check_book(container, "", options, Findings(log));
  return log.take_sorted();
}

std::vector<Finding> findings_of(const container::Container& container,
                                 const CheckOptions& options) {
  return locate(faults_of(container, options), reader_of(&container));
}

}  // namespace checker

bool CheckResult::valid() const { return count(Severity::error) + count(Severity::fatal) == 0; }

std::size_t CheckResult::count(Severity severity) const {
  return static_cast<std::size_t>(std::ranges::count(findings, severity, &Finding::severity));
}

CheckResult check(const std::filesystem::path& input, const CheckOptions& options) {
  std::error_code reported_by_open_file;
  if (options.mode == CheckMode::book &&
      std::filesystem::is_directory(input, reported_by_open_file)) {
    return {input.string(),
            checker::findings_of(*container::open_folder(input, options.limits), options)};
  }
  return {input.string(), checker::findings_of_file(container::open_file(input),
                                                    input.filename().string(), options)};
}

CheckResult check_bytes(std::string bytes, const CheckOptions& options) {
  return {"", checker::findings_of_file(container::hold_bytes(std::move(bytes)), "", options)};
}

}  // namespace octavo
