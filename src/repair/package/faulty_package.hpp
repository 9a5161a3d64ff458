// What the repairs of the package document share.
#pragma once

#include <functional>
#include <initializer_list>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "repair/mending.hpp"

namespace octavo::repair {

/// Whether the element of a fault of grammar has one of these local names.
bool is_about(const Fault& fault, std::initializer_list<std::string_view> local_names);
/// By the file's name, which is all that a fault tells.
bool is_in_package(const Fault& fault);
bool is_in_ncx(const Fault& fault);
bool is_in_overlay(const Fault& fault);
Prospect if_in_package(const Fault& fault);

/// Those of `faults`, which are of one file, that begin between the start and the end of `element`.
std::span<const Fault> faults_within(std::span<const Fault> faults, const xml::Element& element);

/// A package document under repair. The places of `faults` hold until the editor commits.
struct FaultyPackage {
  Mending& mending;
  PackageEditor& editor;
  const opf::Package& package = editor.package();
  xml::Splices& splices = editor.splices();
  std::span<const Fault> faults = mending.faults_in(package.path);

  [[nodiscard]] std::span<const Fault> faults_of(const opf::Written& part) const {
    return faults_within(faults, *part.element);
  }

  /// Those items, itemrefs, entries or the like that have a fault.
  template <typename Part>
  [[nodiscard]] std::vector<const Part*> faulty(const std::vector<Part>& parts) const {
    std::vector<const Part*> found;
    for (const Part& part : parts) {
      if (!faults_of(part).empty()) found.push_back(&part);
    }
    return found;
  }

  template <typename... Args>
  void note(fmt::format_string<Args...> format, Args&&... args) {
    mending.note(package.path, format, std::forward<Args>(args)...);
  }

  template <typename... Args>
  void note_for_review(fmt::format_string<Args...> format, Args&&... args) {
    mending.note_for_review(package.path, format, std::forward<Args>(args)...);
  }

  /// To the end of the spine.
  void add_itemref(std::string_view id, bool linear = true, std::string_view properties = {});
  /// Removes the items, with their itemrefs and all else in the package that names them.
  void remove_items(std::span<const opf::Item* const> items);
  /// Rewrites an element of the metadata as a name and a content, which may say anything in either
  /// version of EPUB. It goes if one of the two is empty.
  void demote(const xml::Element& element, std::string_view name, std::string_view content);
};

/// Lets `repair` edit each package of the book, and commits.
void edit_faulty_packages(Mending& mending, const std::function<void(FaultyPackage&)>& repair);

/// The `apply` of a repair that needs no more than a package.
template <void (*Edit)(FaultyPackage&)>
void in_each_package(Mending& mending) {
  edit_faulty_packages(mending, Edit);
}

}  // namespace octavo::repair
