#pragma once

#include "edit/package_editor.hpp"
#include "octavo/pack.hpp"

// Media overlays for a new book (EPUB 3.3 §9).
namespace octavo::edit {

/// Writes the narration of a page as an overlay document beside it, and lists that.
void add_overlay(PackageEditor& editor, const NewPage& page);

/// Ties each overlay of the manifest to the pages that it reads, states the durations, and commits.
void attach_overlays(PackageEditor& editor);

}  // namespace octavo::edit
