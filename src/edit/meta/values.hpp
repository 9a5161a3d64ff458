#pragma once

#include <span>
#include <string>
#include <vector>

#include "edit/package_editor.hpp"
#include "octavo/metadata_edit.hpp"

// The three ways of changing metadata, as MetadataEdit describes them. Each commits, and throws
// Error for a value that cannot be right.
namespace octavo::edit {

void remove_values(PackageEditor& editor, std::span<const MetadataValue> values,
                   std::vector<std::string>& warnings);
void set_values(PackageEditor& editor, std::span<const MetadataValue> values,
                std::vector<std::string>& warnings);
void add_values(PackageEditor& editor, std::span<const MetadataValue> values);

}  // namespace octavo::edit
