#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>

#include "base/encoding.hpp"
#include "check/facts.hpp"
#include "container/zip_archive.hpp"
#include "publication/image.hpp"
#include "publication/media_bytes.hpp"
#include "xml/events.hpp"

// What the specifications require and EPUBCheck does not check. None of it changes the verdict,
// unless the check is strict.
namespace octavo::checker {

// The family.
std::unique_ptr<xml::Handler> markup_musts(const ResourceContext& resource, Facts& facts);
std::unique_ptr<xml::Handler> navigation_musts(const ResourceContext& resource, Facts& facts);
void check_musts_across_documents(const RenditionContext& rendition, std::span<const Facts> facts);

/// The ZIP file, the names of folders, container.xml and encryption.xml.
void check_container_musts(const BookContext& book, std::span<const opf::Package> packages);
void check_zip_version(const container::ZipHeader& local, const Findings& findings);
/// META-INF/metadata.xml, in a book of several renditions.
void check_shared_metadata_musts(const BookContext& book, const xml::Document& document);

/// Whether a resource is what its media type says, and whole. `window` is at its start.
void check_format(const ResourceContext& resource, media::Window& window);
/// The same for an image whose header has been read and found sound.
void check_image_is_whole(const ResourceContext& resource, media::Window& window,
                          const media::ImageInfo& image);
/// Whether check_format holds such a resource in memory, and parses it as XML.
bool is_parsed_as_foreign_xml(std::string_view media_type, std::uint64_t size,
                              const Limits& limits);
/// A font may be obfuscated although encryption.xml has no entry for it, or one of another kind.
/// True if that was found, and reported. `start` has the first four bytes.
bool check_undeclared_obfuscation(const ResourceContext& resource, std::string_view start);

void check_style_sheet_bytes(const ResourceContext& resource, const DecodedText& source);
void check_xinclude(const xml::Tag& tag, const Findings& findings);

}  // namespace octavo::checker
