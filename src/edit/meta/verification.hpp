#pragma once

#include <string>
#include <vector>

#include "edit/package_editor.hpp"
#include "octavo/metadata_edit.hpp"

// Whether an edit of metadata did what was asked, and no harm.
namespace octavo::edit {

/// Reads the result as a reading system would. Throws Error if that does not show the edit.
void require_effect(const PackageEditor& editor, const MetadataEdit& edit,
                    std::vector<std::string>& warnings);

/// Throws Error if the package document has an error that it did not have `before`.
void require_no_new_error(const Draft& before, const PackageEditor& editor);

/// For what the package document cannot show by itself, such as a fixed layout without viewports.
void warn_if_made_invalid(const Draft& before, const Draft& after, const MetadataEdit& edit,
                          std::vector<std::string>& warnings);

}  // namespace octavo::edit
