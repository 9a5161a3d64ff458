#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "octavo/check.hpp"
#include "octavo/destination.hpp"
#include "octavo/metadata_edit.hpp"
#include "octavo/navigation.hpp"
#include "octavo/resource.hpp"
#include "octavo/source.hpp"

// Making an EPUB file, and taking one apart. The same input gives the same bytes; the times in them
// come from SOURCE_DATE_EPOCH if that is set. All of it throws Error.
namespace octavo {

struct PackOptions {
  bool obfuscate_fonts = false;  ///< EPUB 3.3 §4.4.
  bool check = true;             ///< Check the file once it is written.
  unsigned jobs = 0;  ///< Threads; 0 is one for each core. The bytes do not depend on it.
  Limits limits;
};

struct PackResult : WriteResult {
  std::optional<CheckResult> verdict;  ///< An invalid book is written all the same.
};

/// One step of reading a page aloud.
struct NarrationClip {
  std::string id;     ///< Of an element in the page.
  std::string audio;  ///< The path of a file.
  double begin = 0;   ///< In seconds.
  double end = 0;
};

/// An XHTML or SVG file in the reading order.
struct NewPage {
  std::string path;
  bool linear = true;
  PageSide side = PageSide::automatic;
  std::vector<NarrationClip> narration;  ///< Becomes the page's media overlay.
};

/// What the package and navigation documents of a new book should say. Paths are those of its
/// files, which end up below "EPUB/".
struct BookPlan {
  /// It needs a "title" and a "language". Without an "identifier" it gets a UUID that is made from
  /// its contents.
  std::vector<MetadataValue> metadata;
  /// If empty: every XHTML file, with numbers in their order ("2" before "10") and "cover" first.
  std::vector<NewPage> spine;
  /// If empty: a navigation document among the files, or else the headings of the pages.
  std::vector<NavEntry> toc;
  /// If empty: an image that is named "cover", if there is one.
  std::string cover;
  /// The size of each page that does not state its own. No value for a reflowable book.
  std::optional<PageSize> fixed_layout;
  Direction page_progression = Direction::automatic;
};

/// Makes an EPUB 3 book of `files`: XHTML, CSS, images, fonts, audio and media overlays, by path.
/// Media types, properties and durations are worked out, and ordinary HTML is mended.
OCTAVO_API PackResult build(std::map<std::string, std::string> files, const BookPlan& plan,
                            const Destination& destination, const PackOptions& options = {});

/// The same for the files in a plain folder. dcterms:modified is by default that of the newest.
OCTAVO_API PackResult build_from_folder(const std::filesystem::path& folder, const BookPlan& plan,
                                        const Destination& destination,
                                        const PackOptions& options = {});

/// Packs an unpacked book, less what systems and editors leave behind, such as .DS_Store.
OCTAVO_API PackResult pack(const std::filesystem::path& folder, const Destination& destination,
                           const PackOptions& options = {});

/// The same for the files of such a book, by path.
OCTAVO_API PackResult pack_files(std::map<std::string, std::string> files,
                                 const Destination& destination, const PackOptions& options = {});

struct UnpackOptions {
  bool deobfuscate_fonts = false;  ///< And take them out of encryption.xml.
  bool force = false;              ///< Write into a folder that is not empty, over its files.
  Limits limits;
};

/// Writes the files of `book` below `folder`, and never outside it. A new folder appears whole or
/// not at all.
OCTAVO_API WriteResult unpack(const std::filesystem::path& book,
                              const std::filesystem::path& folder,
                              const UnpackOptions& options = {});
OCTAVO_API WriteResult unpack(const Source& book, const std::filesystem::path& folder,
                              const UnpackOptions& options = {});

struct UnpackedFiles {
  std::map<std::string, std::string> files;  ///< By path.
  std::vector<std::string> warnings;
};

/// The same into memory, where Limits::parsed_size bounds all the files together.
OCTAVO_API UnpackedFiles unpack_files(const Source& book, const UnpackOptions& options = {});

}  // namespace octavo
