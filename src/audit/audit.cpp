#include "audit/audit.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <optional>
#include <utility>

#include "audit/book/rules.hpp"
#include "audit/book/survey.hpp"
#include "audit/rules/rules.hpp"
#include "check/catalogue/audit_book.hpp"
#include "check/container/entry_reader.hpp"
#include "platform/parallel.hpp"
#include "publication/media_types.hpp"
#include "publication/recovery/mend_xml.hpp"

namespace octavo {
namespace auditor {
namespace {

using checker::Fault;

/// Drops what the options leave out. Beside a check nothing is an error unless the user says so.
std::vector<Fault> take_wanted(checker::FaultLog& log, const CheckOptions& options) {
  std::vector<Fault> faults = log.take_sorted();
  std::erase_if(faults, [&](const Fault& fault) {
    const Rule& rule = *fault.rule;
    return (rule.best_practice && !options.best_practices) ||
           (rule.criterion != nullptr && rule.criterion->level > options.wcag);
  });
  if (!options.validate) return faults;
  std::vector<const Rule*> overridden;
  for (const SeverityOverride& change : options.overrides) {
    std::ranges::copy(find_rules(change.id_or_rule), std::back_inserter(overridden));
  }
  for (Fault& fault : faults) {
    if (std::ranges::count(overridden, fault.rule) == 0) {
      fault.severity = std::min(fault.severity, Severity::warning);
    }
  }
  return faults;
}

/// One finding for each document that was not sound XML.
void report_recoveries(const recovery::Log& log, const checker::Findings& findings) {
  StringSet reported;
  for (const Recovery& recovery : log.list()) {
    const bool changes_text = recovery.kind == RecoveryKind::markup ||
                              recovery.kind == RecoveryKind::encoding ||
                              recovery.kind == RecoveryKind::namespaces;
    if (changes_text && reported.insert(recovery.path).second) {
      findings.in(recovery.path).add(rule::audited_as_recovered, nowhere, recovery.message);
    }
  }
}

/// The documents of a book, each audited once.
class Documents {
 public:
  Documents(const Publication& publication, const CheckOptions& options, checker::Findings findings)
      : publication_(publication),
        archive_(reading::Book::of(publication).archive()),
        options_(options),
        findings_(std::move(findings)),
        language_(publication.metadata().language),
        sheets_([this](const std::string& path) { return read_sheet(path); },
                content::StyleScope::appearance, options.limits) {
    StringMap<std::size_t> positions;
    const auto add = [&](const std::string& path) {
      const auto [entry, is_new] = positions.try_emplace(path, pages_.size());
      if (is_new) pages_.push_back({.path = path});
      return entry->second;
    };
    for (const SpineItem& item : publication.spine()) add(item.path);
    in_spine_ = pages_.size();
    const reading::Book& book = reading::Book::of(publication);
    const Resource* nav = book.inventory().of(book.package().first_item_with("nav"));
    if (nav != nullptr && reading::is_html(*nav)) nav_ = add(nav->path);
  }

  void audit_all() {
    std::uint64_t size = 0;
    for (const PageFacts& page : pages_) size += publication_.at(page.path).size;
    platform::parallel_for(pages_.size(), checker::jobs_worth_starting(size, options_.jobs),
                           [this](std::size_t index) { audit(index); });
  }

  [[nodiscard]] std::span<const PageFacts> all() const { return pages_; }
  [[nodiscard]] std::span<const PageFacts> spine() const { return all().first(in_spine_); }
  [[nodiscard]] const PageFacts* nav() const { return nav_ ? &pages_[*nav_] : nullptr; }

 private:
  [[nodiscard]] std::optional<std::string> read_sheet(const std::string& path) const {
    const container::Entry* entry = archive_.container().find(path);
    if (entry == nullptr || archive_.is_encrypted(path)) return std::nullopt;
    try {
      return archive_.container().read(*entry);
    } catch (const Error& error) {
      if (error.code() != ErrorCode::damaged) throw;
      findings_.in(path).add(rule::not_audited, nowhere, error.what());
      return std::nullopt;
    }
  }

  [[nodiscard]] std::optional<xml::Document> read_document(PageFacts& facts) const {
    const Resource& resource = publication_.at(facts.path);
    std::string reason = "it is " + resource.media_type + ", and no XHTML or SVG";
    try {
      if (reading::is_html(resource) || resource.media_type == media_type::svg) {
        return archive_.document(facts.path);
      }
    } catch (const Error& error) {
      if (error.code() == ErrorCode::io || error.code() == ErrorCode::limit_exceeded) throw;
      reason = error.what();
    }
    findings_.in(facts.path).add(rule::not_audited, nowhere, reason);
    facts.contents.add(media_type::is_image(resource.media_type) ? Content::image
                                                                 : Content::unknown);
    return std::nullopt;
  }

  void audit(std::size_t index) {
    PageFacts& facts = pages_[index];
    std::optional<xml::Document> document = read_document(facts);
    if (!document) return;
    facts.text_size = document->text().size();
    const Page page(std::move(*document), facts.path, sheets_);
    PageAudit audit{page, findings_.in(facts.path), facts, language_, options_.limits};
    audit_page(audit);
    if (index == nav_) gather_navigation(audit);
    if (options_.survey) gather_survey(audit);
  }

  const Publication& publication_;
  const reading::Archive& archive_;
  const CheckOptions& options_;
  checker::Findings findings_;
  std::string_view language_;
  content::StyleSheets sheets_;
  std::vector<PageFacts> pages_;
  std::size_t in_spine_ = 0;
  std::optional<std::size_t> nav_;
};

/// A sound document is as it is stored, and only one that recovery changed is parsed again.
checker::BytesAtPath audited_texts(std::shared_ptr<const reading::Archive> archive,
                                   StringMap<std::size_t> sizes) {
  return [archive = std::move(archive), sizes = std::move(sizes)](std::string_view path) {
    std::string bytes = archive->container().read(path);
    const std::size_t* size = lookup(sizes, path);
    if (size == nullptr || *size == bytes.size()) return bytes;
    return std::string(archive->document(path).text());
  };
}

}  // namespace

Audit audit_book(const std::shared_ptr<const reading::Archive>& archive,
                 const CheckOptions& options) {
  checker::FaultLog log(options);
  const Publication publication =
      reading::Book::publish(std::make_shared<reading::Book>(archive, ""));
  const checker::Findings findings(log, publication.package_path());
  Documents documents(publication, options, findings);
  documents.audit_all();

  BookAudit book{publication, findings, documents.spine(), documents.nav()};
  StringMap<std::size_t> sizes{{publication.package_path(), book.package().document.text().size()}};
  for (const PageFacts& page : documents.all()) {
    sizes[page.path] = page.text_size;
    if (&page < book.spine.data() + book.spine.size()) book.contents.add(page.contents);
  }
  audit_metadata(book);
  audit_claims(book);
  audit_navigation(book);
  report_recoveries(archive->log(), findings);
  for (const std::string& other : std::span(publication.package_paths()).subspan(1)) {
    findings.in(other).add(rule::not_audited, nowhere,
                           "it is another rendition, which `octavo renditions extract` takes out");
  }
  return {take_wanted(log, options), audited_texts(archive, std::move(sizes)),
          options.survey ? std::make_shared<const Survey>(survey_of(book)) : nullptr};
}

Audit audit_document(std::string bytes, const CheckOptions& options) {
  checker::FaultLog log(options);
  recovery::Log recoveries;
  const content::StyleSheets sheets([](const std::string& /*path*/) { return std::nullopt; },
                                    content::StyleScope::appearance, options.limits);
  const Page page(recovery::mend_xml(std::move(bytes), "", options.limits, recoveries), "", sheets);
  PageFacts facts;
  PageAudit audit{page, checker::Findings(log), facts, "", options.limits};
  audit_page(audit);
  report_recoveries(recoveries, audit.findings);
  return {take_wanted(log, options),
          [document = page.document()](std::string_view) { return std::string(document.text()); }};
}

Audit audit_refused(const Error& cause, const CheckOptions& options) {
  checker::FaultLog log(options);
  checker::Findings(log).add(rule::not_audited, nowhere, cause.what());
  return {take_wanted(log, options)};
}

}  // namespace auditor

std::string_view to_string(Impact impact) {
  static constexpr std::array<std::string_view, 5> names{"", "minor", "moderate", "serious",
                                                         "critical"};
  return names.at(static_cast<std::size_t>(impact));
}

std::string_view to_string(WcagLevel level) {
  return std::string_view("AA").substr(0, static_cast<std::size_t>(level));
}

}  // namespace octavo
