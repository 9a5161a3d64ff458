#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/string_map.hpp"
#include "base/strings.hpp"
#include "octavo/version.hpp"
#include "syntax/href.hpp"
#include "xml/tree.hpp"

// The package document as it is written (EPUB 3.3 §5, OPF 2.0.1), faults and all: the checker
// judges it, the reader interprets it, and edits splice at its spans. Values are trimmed, and empty
// when absent; `element` tells the two apart. Pointers and views refer into Package::document.
namespace octavo::opf {

/// Where a part of the model stands. A part that is missing has no element and no place.
struct Written {
  const xml::Element* element = nullptr;
  Span span;  ///< The start tag.
  std::string_view id;

  /// From the start tag to the end tag, for a part that is there and was closed.
  [[nodiscard]] Span outer() const { return element->outer(); }
};

/// A Dublin Core element or a meta element.
struct Meta : Written {
  enum class Kind {
    dublin_core,  ///< `name` is the local name, such as "title".
    property,     ///< `name` is the property attribute, prefix and all.
    legacy,       ///< `name` and `value` are the name and content attributes of EPUB 2.
  };

  Kind kind = Kind::dublin_core;
  std::string_view name;
  std::string_view value;
  std::string_view refines;

  [[nodiscard]] bool is_dc(std::string_view local) const {
    return kind == Kind::dublin_core && name == local;
  }
  [[nodiscard]] bool is_property(std::string_view property) const {
    return kind == Kind::property && name == property;
  }
};

/// A link element, in metadata or in a collection.
struct Link : Written {
  std::string_view href;
  Href target;
  std::string_view rel;
  std::string_view media_type;
  std::string_view properties;
  std::string_view refines;
};

struct Metadata : Written {
  std::vector<Meta> entries;
  std::vector<Link> links;

  [[nodiscard]] std::vector<const Meta*> dc(std::string_view local) const;
  /// The meta elements with this property that refine nothing.
  [[nodiscard]] std::vector<const Meta*> primary(std::string_view property) const;
  /// The value of the first of those, or empty.
  [[nodiscard]] std::string_view primary_value(std::string_view property) const;
};

struct Item : Written {
  std::string_view href;
  Href target;
  std::string_view media_type;
  std::string_view properties;
  std::string_view fallback;
  std::string_view media_overlay;

  [[nodiscard]] bool has_property(std::string_view name) const {
    return has_word(properties, name);
  }
};

struct Manifest : Written {
  std::vector<Item> items;
};

struct Itemref : Written {
  std::string_view idref;
  std::string_view properties;
  bool linear = true;

  [[nodiscard]] bool has_property(std::string_view name) const {
    return has_word(properties, name);
  }
};

struct Spine : Written {
  std::string_view toc;
  std::string_view page_progression_direction;
  std::vector<Itemref> items;
};

struct GuideReference : Written {
  std::string_view type;
  std::string_view title;
  std::string_view href;
  Href target;
};

struct Guide : Written {
  std::vector<GuideReference> references;
};

/// A mediaType element of the deprecated bindings.
struct Binding : Written {
  std::string_view media_type;
  std::string_view handler;
};

struct Collection : Written {
  std::string_view role;
  Metadata metadata;
  std::vector<Collection> collections;
  std::vector<Link> links;
};

struct Package : Written {
  xml::Document document;
  std::string path;
  std::string_view version_text;
  EpubVersion version = EpubVersion::epub3;  ///< EPUB 2 stands for what is older, too.
  Metadata metadata;
  Manifest manifest;
  Spine spine;
  Guide guide;
  std::vector<Binding> bindings;
  std::vector<Collection> collections;

  /// Whether it is written as OEBPS 1.2 had it: in that namespace, or in none.
  [[nodiscard]] bool is_oeb() const {
    return document.root().is(xml::Ns::oeb, "package") ||
           document.root().is(xml::Ns::none, "package");
  }

  // Lookups take constant time, and give the first match or null.
  [[nodiscard]] const Item* item_by_id(std::string_view item_id) const;
  /// By Href::path in any normalisation form, so a remote item is found by its URL.
  [[nodiscard]] const Item* item_by_path(std::string_view item_path) const;
  [[nodiscard]] const Itemref* itemref_of(const Item& item) const;
  /// Where an item of this package stands in its manifest.
  [[nodiscard]] std::size_t position_of(const Item& item) const {
    return static_cast<std::size_t>(&item - manifest.items.data());
  }
  /// The entries of `metadata` that refine the element with this id.
  [[nodiscard]] std::vector<const Meta*> refinements_of(std::string_view refined_id) const;

  /// The dc:identifier that the unique-identifier attribute names, or null.
  [[nodiscard]] const Meta* unique_identifier() const;
  [[nodiscard]] const Item* first_item_with(std::string_view property) const;

  /// Positions, not pointers, so that a Package can be copied.
  struct Index {
    std::unordered_map<std::string_view, std::size_t> items_by_id;
    StringMap<std::size_t> items_by_path;
    std::unordered_map<std::string_view, std::size_t> itemrefs_by_idref;
    StringMap<std::vector<std::size_t>> refinements;
  } index;
};

/// Never fails: what is not where the specification puts it is left out of the model.
Package read_package(xml::Document document, std::string path);

/// Brings Package::index up to date after a change to the model.
void reindex(Package& package);

/// The children of `element` as metadata. Links are resolved against `base_path`.
Metadata read_metadata(const xml::Element& element, std::string_view base_path);

}  // namespace octavo::opf
