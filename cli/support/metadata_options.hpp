#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "octavo/metadata_edit.hpp"
#include "support/command.hpp"

namespace octavo::cli {

/// --title, --creator and the like, and --set for all the rest.
void add_metadata_options(Command& command, std::vector<MetadataValue>& values);

/// An option that takes NAME=VALUE, where VALUE may end in refinements: "creator=Ann;role=trl".
void add_statement_option(Command& command, std::string_view usage,
                          std::vector<MetadataValue>& values, const std::string& help);

}  // namespace octavo::cli
