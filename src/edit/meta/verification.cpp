#include "edit/meta/verification.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "base/fail.hpp"
#include "check/check.hpp"
#include "edit/dublin_core.hpp"
#include "edit/meta/dialect.hpp"
#include "octavo/check.hpp"
#include "publication/prefix_map.hpp"
#include "publication/reading/cover.hpp"
#include "publication/reading/metadata.hpp"
#include "publication/vocabularies.hpp"

namespace octavo::edit {
namespace {

/// What a reader finds in an edited book, by the names of an edit.
class ReadBack {
 public:
  explicit ReadBack(const reading::Book& book)
      : prefixes_(*book.package().element), metadata_(reading::read_metadata(book)) {}

  [[nodiscard]] bool has(const MetadataValue& value) const {
    const std::vector<std::string> found = values_named(plain_name(value.name));
    return value.value.empty() ? !found.empty()
                               : std::ranges::count(found, collapse_spaces(value.value)) > 0;
  }

  /// Whether the value is the one that counts, where only one does.
  [[nodiscard]] bool leads_with(const MetadataValue& value) const {
    const std::string_view name = plain_name(value.name);
    const std::string wanted = collapse_spaces(value.value);
    if (name == "title") return metadata_.title == wanted;
    if (name == "identifier") return metadata_.identifier == wanted;
    return name != "date" || metadata_.published == wanted;
  }

 private:
  [[nodiscard]] std::vector<std::string> values_named(std::string_view name) const {
    std::vector<std::string> found;
    if (name == "series") {
      for (const Series& series : metadata_.series) found.push_back(series.name.value);
      return found;
    }
    const std::string as_property = is_dublin_core_element(name)
                                        ? std::string(vocabulary::dc).append(name)
                                        : prefixes_.expand(name, vocabulary::meta);
    for (const Statement& statement : metadata_.statements) {
      const bool as_legacy = statement.property == name && !is_dublin_core_element(name);
      if (statement.refines.empty() && (statement.property == as_property || as_legacy))
        found.push_back(statement.value);
    }
    return found;
  }

  opf::PrefixMap prefixes_;
  Metadata metadata_;
};

[[noreturn]] void fail_for_no_effect(const MetadataValue& value, std::string_view outcome) {
  fail(ErrorCode::damaged,
       "the edit would have no effect: readers would {} the {} \"{}\"; `octavo fix` may help",
       outcome, plain_name(value.name), value.value);
}

bool is_given_again(const MetadataEdit& edit, const MetadataValue& removed) {
  const auto is_same = [&](const MetadataValue& value) {
    return plain_name(value.name) == plain_name(removed.name);
  };
  return std::ranges::any_of(edit.set, is_same) || std::ranges::any_of(edit.add, is_same);
}

std::vector<Finding> package_errors(const opf::Package& package, std::string bytes,
                                    const Limits& limits) {
  auto findings = check_bytes(std::move(bytes), {.mode = CheckMode::package,
                                                 .document_version = package.version,
                                                 .limits = limits})
                      .findings;
  std::erase_if(findings,
                [](const Finding& finding) { return finding.severity < Severity::error; });
  return findings;
}

/// Whether nothing outside the package document can depend on the edit.
bool stays_in_the_package(const MetadataEdit& edit) {
  const auto is_inert = [](const MetadataValue& value) {
    return is_one_of(plain_name(value.name), {"contributor", "creator", "date", "description",
                                              "publisher", "rights", "series", "subject", "title"});
  };
  return edit.cover.empty() && edit.cover_bytes.empty() &&
         std::ranges::all_of(edit.remove, is_inert) && std::ranges::all_of(edit.set, is_inert) &&
         std::ranges::all_of(edit.add, is_inert);
}

std::optional<Finding> first_error_of(const Draft& draft) {
  for (Finding& finding : checker::inspect(draft.view(), {.limits = draft.limits()}).findings()) {
    if (finding.severity >= Severity::error) return std::move(finding);
  }
  return std::nullopt;
}

}  // namespace

void require_effect(const PackageEditor& editor, const MetadataEdit& edit,
                    std::vector<std::string>& warnings) {
  const reading::Book book = read_draft(editor);
  const ReadBack read(book);
  StringSet names;
  for (const MetadataValue& value : edit.set) {
    const bool is_first = names.emplace(plain_name(value.name)).second;
    if (!read.has(value) || (is_first && !read.leads_with(value)))
      fail_for_no_effect(value, "not see");
  }
  for (const MetadataValue& value : edit.add) {
    if (!read.has(value)) fail_for_no_effect(value, "not see");
  }
  for (const MetadataValue& value : edit.remove) {
    if (value.name == "cover") {
      const Resource* cover =
          edit.cover.empty() && edit.cover_bytes.empty() ? reading::find_cover(book) : nullptr;
      if (cover != nullptr)
        warnings.push_back("readers may still take " + cover->path + " for the cover");
    } else if (value.name != "series" && !is_given_again(edit, value) && read.has(value)) {
      fail_for_no_effect(value, "still see");
    }
  }
}

void require_no_new_error(const Draft& before, const PackageEditor& editor) {
  const opf::Package& package = editor.package();
  std::map<const Rule*, int> allowance;
  for (const Finding& old : package_errors(package, before.read(package.path), before.limits()))
    ++allowance[old.rule];
  for (const Finding& error :
       package_errors(package, editor.draft().read(package.path), before.limits())) {
    if (allowance[error.rule]-- == 0) {
      fail(ErrorCode::invalid_argument, "the edit would make the book invalid: {}", error.message);
    }
  }
}

void warn_if_made_invalid(const Draft& before, const Draft& after, const MetadataEdit& edit,
                          std::vector<std::string>& warnings) {
  if (stays_in_the_package(edit)) return;
  const std::optional<Finding> error = first_error_of(after);
  if (!error || first_error_of(before)) return;
  warnings.push_back(fmt::format("the book was valid, and now is not: {}: {} (see `octavo check`)",
                                 error->path, error->message));
}

}  // namespace octavo::edit
