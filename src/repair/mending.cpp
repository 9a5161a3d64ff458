#include "repair/mending.hpp"

#include <algorithm>
#include <utility>

#include "base/strings.hpp"

namespace octavo::repair {

void ChangeList::add(const Change& change) {
  const auto [position, is_new] =
      positions_.try_emplace(change.path + '\n' + change.description, changes_.size());
  if (is_new) {
    changes_.push_back(change);
  } else {
    changes_[position->second].count += change.count;
  }
}

void ChangeList::add_all(const ChangeList& others, std::string_view repair) {
  for (Change change : others.all()) {
    change.repair = repair;
    add(change);
  }
}

std::vector<std::string> Mending::faulty_paths() const {
  std::vector<std::string> paths;
  for (const Fault& fault : faults) {
    if (draft.has(fault.path) && (paths.empty() || paths.back() != fault.path))
      paths.push_back(fault.path);
  }
  return paths;
}

std::span<const Fault> Mending::faults_in(std::string_view path) const {
  const auto found = std::ranges::equal_range(faults, path, std::less<>(), &Fault::path);
  return {found.begin(), found.end()};
}

bool Mending::has_fault(std::string_view path, const Rule& rule) const {
  return std::ranges::count(faults_in(path), &rule, &Fault::rule) > 0;
}

Page::Page(std::string path, xml::Document document)
    : path_(std::move(path)),
      document_(std::move(document)),
      elements_(document_.root().descendants()),
      splices_(document_.text()) {
  elements_.insert(elements_.begin(), &document_.root());
  for (const xml::Element* element : elements_) {
    by_tag_.emplace(element->span.begin, element);
    by_tag_.emplace(element->end_tag.begin, element);
  }
}

const xml::Element* Page::element_at(Span span) const {
  const auto* found = lookup(by_tag_, span.begin);
  return found != nullptr ? *found : nullptr;
}

const xml::Attribute* Page::attribute_of(const xml::Element& element, std::string_view name) {
  if (std::exchange(last_element_, &element) != &element) {
    last_attributes_.clear();
    for (const xml::Attribute& each : element.attributes) {
      last_attributes_.emplace(each.name.qualified, &each);
    }
  }
  const auto* found = lookup(last_attributes_, name);
  return found != nullptr ? *found : nullptr;
}

void edit_pages(Mending& mending, std::span<const std::string> paths,
                const std::function<void(Page&)>& repair) {
  for (const std::string& path : paths) {
    auto document = xml::Document::parse(mending.draft.read_text(path), mending.draft.limits());
    if (document.error()) continue;
    Page page(path, std::move(document));
    repair(page);
    if (!page.splices().empty()) mending.draft.apply(path, page.splices());
  }
}

void edit_faulty_elements(
    Mending& mending, const std::function<void(Page&, const xml::Element&, const Fault&)>& repair) {
  edit_pages(mending, mending.faulty_paths(), [&](Page& page) {
    for (const Fault& fault : mending.faults_in(page.path())) {
      if (const xml::Element* element = page.element_at(fault.span)) repair(page, *element, fault);
    }
  });
}

void edit_packages(Mending& mending, const std::function<void(PackageEditor&)>& repair) {
  for (const std::string& path : package_paths(mending.draft)) {
    PackageEditor editor(mending.draft, path);
    repair(editor);
    editor.commit();
  }
}

std::vector<std::string> paths_of_types(Draft& draft,
                                        std::initializer_list<std::string_view> types) {
  std::vector<std::string> paths;
  StringSet seen;
  for (const std::string& package_path : package_paths(draft)) {
    const PackageEditor editor(draft, package_path);
    for (const opf::Item& item : editor.package().manifest.items) {
      const std::string& path = item.target.path;
      if (is_one_of(item.media_type, types) && draft.has(path) && seen.insert(path).second)
        paths.push_back(path);
    }
  }
  return paths;
}

}  // namespace octavo::repair
