#pragma once

#include <map>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/string_map.hpp"
#include "edit/draft.hpp"
#include "publication/package.hpp"
#include "publication/reading/book.hpp"
#include "xml/compose.hpp"
#include "xml/splice.hpp"

namespace octavo::edit {

/// The paths of the draft's package documents, the default rendition's first. Throws Error if
/// there is none.
std::vector<std::string> package_paths(const Draft& draft);

/// The draft as it stands, for the forgiving reader.
std::shared_ptr<const reading::Archive> archive_of(const Draft& draft);

/// Splices to one package document, in its own prefixes and layout. `package()` shows them only
/// after `commit`, which also ends the life of all pointers into it.
class PackageEditor {
 public:
  /// Throws Error unless the document is well-formed and has metadata, a manifest and a spine.
  PackageEditor(Draft& draft, std::string path);

  [[nodiscard]] Draft& draft() const { return *draft_; }
  [[nodiscard]] const opf::Package& package() const { return package_; }
  [[nodiscard]] bool is_epub3() const { return package_.version == EpubVersion::epub3; }
  xml::Splices& splices() { return splices_; }

  /// `stem` made into an id that the document does not have.
  std::string new_id(std::string_view stem);
  /// The id of an element, which gets one if need be.
  std::string id_of(const opf::Written& written);
  /// The name for a new element of the package's namespace.
  [[nodiscard]] std::string own_name(std::string_view local) const;
  /// A name of the Dublin Core namespace, or an attribute of the package's. The prefix is declared
  /// if need be.
  std::string qualified(xml::Ns ns, std::string_view local);

  // Markup, for the splices or for `add_meta`.
  [[nodiscard]] std::string property_meta(std::string_view property, std::string_view value,
                                          std::string_view refined_id = {},
                                          std::string_view scheme = {}) const;
  [[nodiscard]] std::string legacy_meta(std::string_view name, std::string_view content) const;

  /// These add to the end of the metadata.
  void add_dublin_core(std::string_view markup);
  void add_meta(std::string_view markup);
  /// With all that refines it, and all that refines that.
  void remove_with_refinements(const opf::Written& written);
  /// Sets dcterms:modified to modification_time().
  void touch();

  /// Lists the file at `path`, and returns the id of its item.
  std::string add_item(std::string_view path, std::string_view media_type,
                       std::string_view properties = {});
  void add_remote_item(std::string_view url, std::string_view media_type);
  /// Adds a word to the properties of an item or an itemref, or takes it away.
  void set_property(const opf::Written& written, std::string_view property, bool present = true);

  /// Puts the edited document into the draft, and reads it again.
  void commit();

 private:
  void read();
  [[nodiscard]] const xml::Element* wrapper(std::string_view local) const;

  Draft* draft_;
  opf::Package package_;
  xml::Splices splices_{""};
  StringMap<int> ids_;  // with the last number that was tried after each
  std::map<const xml::Element*, std::string> new_ids_;
  std::map<const xml::Element*, std::vector<std::string>> new_properties_;

  std::set<std::string_view> removed_ids_;
};

/// The editor's rendition as last committed, for the forgiving reader.
reading::Book read_draft(const PackageEditor& editor);

}  // namespace octavo::edit
