#pragma once

#include <span>
#include <string>
#include <string_view>

#include "edit/renditions/correspondence.hpp"
#include "octavo/renditions.hpp"

// The files that make several renditions one publication.
namespace octavo::edit {

/// `mapping_path` may be empty.
std::string container_xml_for(std::span<const RenditionInfo> rootfiles,
                              std::string_view mapping_path);

/// With the identifier, title and types of the default rendition.
std::string metadata_xml_for(const Publication& default_rendition, std::string_view modified);

/// For the root of the container.
std::string mapping_document_for(std::span<const Correspondence> places,
                                 std::span<const Publication> renditions);

}  // namespace octavo::edit
