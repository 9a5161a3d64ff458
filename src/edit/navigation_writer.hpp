#pragma once

#include <string>

#include "edit/package_editor.hpp"
#include "octavo/navigation.hpp"

namespace octavo::edit {

/// The lists that reading finds for the editor's package as last committed: in a navigation
/// document, else in the NCX and the guide, else in the spine.
Navigation navigation_of(const PackageEditor& editor);

/// EPUB 3.3 §5.7.2: there must be a way to each item that is not linear. Those that neither the
/// navigation nor a page has `linked` to get a hidden list of their own.
void link_to_non_linear_items(const opf::Package& package, StringSet linked,
                              Navigation& navigation);

/// Writes a navigation document (EPUB 3.3 §7) beside the package, lists it in the manifest, and
/// returns its path. It may link only into the spine, so other entries lose their link or, if they
/// have no children, their place.
std::string add_navigation_document(PackageEditor& editor, const Navigation& navigation);

}  // namespace octavo::edit
