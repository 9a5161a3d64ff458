#pragma once

#include <memory>
#include <span>

#include "base/encoding.hpp"
#include "check/facts.hpp"
#include "xml/events.hpp"

namespace octavo::checker {

/// Rules that belong together. What a family's handler learns from a document it keeps in that
/// document's `facts.of<ItsOwnType>()`, for its closing pass. Any part may be left out.
struct Family {
  /// Which content documents it reads; without this, all of them.
  bool (*reads)(const ResourceContext&) = nullptr;
  /// Its part in the one pass over such a document. The handler keeps the arguments.
  std::unique_ptr<xml::Handler> (*handler)(const ResourceContext&, Facts&) = nullptr;
  /// Runs after all resources of a rendition. The facts run parallel to the manifest.
  void (*close)(const RenditionContext&, std::span<const Facts>) = nullptr;
  /// Runs instead for a content document on its own.
  void (*close_alone)(const ResourceContext&, const DecodedText&) = nullptr;
};

/// Those of every check, in the order in which they run.
std::span<const Family> standard_families();

}  // namespace octavo::checker
