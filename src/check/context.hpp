#pragma once

#include <span>
#include <string>
#include <string_view>

#include "check/findings.hpp"
#include "check/fixed_layout.hpp"
#include "container/container.hpp"
#include "container/meta_inf.hpp"
#include "octavo/check.hpp"
#include "publication/package.hpp"

// What rules get to see. None of it changes while they run, so threads share it freely.
namespace octavo::checker {

struct Family;

struct BookContext {
  const container::Container& container;
  const CheckOptions& options;
  Findings findings;  ///< For the container as a whole.
  std::span<const Family> families;
  container::ContainerXml container_xml;
  container::EncryptionXml encryption;
  std::string identifier;  ///< Of the default rendition: the key of obfuscated fonts.
};

/// A package document, and through it the resources that it lists.
struct RenditionContext {
  const BookContext* book;  ///< Null when the package document is checked on its own.
  const CheckOptions& options;
  const opf::Package& package;
  Profile profile;    ///< The one asked for, or else the one that dc:type implies.
  Findings findings;  ///< For the package document.
  FixedLayout fixed_layout{package, options.spec};
};

/// One file of a rendition, or a document on its own.
struct ResourceContext {
  const CheckOptions& options;
  EpubVersion version;
  Profile profile;
  std::string_view path;  ///< For a document on its own, its file name.
  std::string_view media_type;
  Findings findings;
  const RenditionContext* rendition = nullptr;  ///< Null for a document on its own, as is `item`.
  const opf::Item* item = nullptr;

  [[nodiscard]] bool is_epub3() const { return version == EpubVersion::epub3; }
  [[nodiscard]] bool is_navigation() const {
    return item != nullptr ? is_epub3() && item->has_property("nav")
                           : options.mode == CheckMode::navigation;
  }
};

}  // namespace octavo::checker
