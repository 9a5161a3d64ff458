#pragma once

#include <string>
#include <vector>

#include "edit/package_editor.hpp"

namespace octavo::edit {

/// Brings up to date what repeats the metadata of a package or depends on it, now that the package
/// is no longer `before`: the keys of fonts, the NCX, its rootfile and META-INF/metadata.xml.
void follow_package(PackageEditor& editor, const opf::Package& before,
                    std::vector<std::string>& warnings);

}  // namespace octavo::edit
