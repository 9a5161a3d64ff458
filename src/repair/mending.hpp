#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "base/string_map.hpp"
#include "edit/draft.hpp"
#include "edit/package_editor.hpp"
#include "repair/repair.hpp"

namespace octavo::repair {

// A repair is an edit, and speaks of drafts and editors in every line.
using namespace edit;

/// Changes in the order in which they were first made, with repeats counted.
class ChangeList {
 public:
  void add(const Change& change);
  /// Adds those of one repair, under its name.
  void add_all(const ChangeList& others, std::string_view repair);
  [[nodiscard]] const std::vector<Change>& all() const { return changes_; }

 private:
  std::vector<Change> changes_;
  StringMap<std::size_t> positions_;
};

/// One repair at work on a draft.
struct Mending {
  Draft draft;
  const FixOptions& options;
  std::span<const Fault> faults;  ///< Those that this repair answers, by path and place.
  ChangeList changes;
  /// Files that were not checked before the repair. Their errors were there all along.
  StringSet revealed;
  /// Files that were renamed or copied, and to what. Their errors go with them.
  std::vector<std::pair<std::string, std::string>> successors;

  template <typename... Args>
  void note(std::string_view path, fmt::format_string<Args...> format, Args&&... args) {
    changes.add({std::string(path), fmt::vformat(format, fmt::make_format_args(args...))});
  }

  /// For a guess, or a change that a reader may notice.
  template <typename... Args>
  void note_for_review(std::string_view path, fmt::format_string<Args...> format, Args&&... args) {
    changes.add({.path = std::string(path),
                 .description = fmt::vformat(format, fmt::make_format_args(args...)),
                 .review = true});
  }

  /// The files of the draft that have such faults.
  [[nodiscard]] std::vector<std::string> faulty_paths() const;
  [[nodiscard]] std::span<const Fault> faults_in(std::string_view path) const;
  [[nodiscard]] bool has_fault(std::string_view path, const Rule& rule) const;
};

/// A well-formed document, and the splices that a repair makes to it.
class Page {
 public:
  Page(std::string path, xml::Document document);

  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] const xml::Document& document() const { return document_; }
  /// In document order, from the root.
  [[nodiscard]] const std::vector<const xml::Element*>& elements() const { return elements_; }
  /// The element whose start tag or end tag begins at `span`, or null.
  [[nodiscard]] const xml::Element* element_at(Span span) const;
  /// By its name as written, or null. Many questions about one element read it only once.
  const xml::Attribute* attribute_of(const xml::Element& element, std::string_view name);
  xml::Splices& splices() { return splices_; }

 private:
  std::string path_;
  xml::Document document_;
  std::vector<const xml::Element*> elements_;
  std::unordered_map<std::uint32_t, const xml::Element*> by_tag_;
  const xml::Element* last_element_ = nullptr;
  std::map<std::string_view, const xml::Attribute*> last_attributes_;
  xml::Splices splices_;
};

/// Lets `repair` splice each of the files that is well-formed.
void edit_pages(Mending& mending, std::span<const std::string> paths,
                const std::function<void(Page&)>& repair);
/// The same for each fault, with the element at which it stands.
void edit_faulty_elements(
    Mending& mending, const std::function<void(Page&, const xml::Element&, const Fault&)>& repair);
void edit_packages(Mending& mending, const std::function<void(PackageEditor&)>& repair);

/// The files that any manifest gives one of these media types, each once.
std::vector<std::string> paths_of_types(Draft& draft,
                                        std::initializer_list<std::string_view> types);

}  // namespace octavo::repair
