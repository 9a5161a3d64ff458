#pragma once

#include <memory>
#include <optional>

#include "container/zip_archive.hpp"

// Some writers state a wrong size for a sound entry, such as its length in characters. Most
// programs never look at the stated size, so these books are in use. All of it throws Error.
namespace octavo::container {

/// The directory with the sizes that the entries have. No value if it states them all rightly.
/// What the entries hold beyond their stated sizes is bounded by Limits::parsed_size.
std::optional<ZipDirectory> directory_with_true_sizes(const ZipArchive& archive);

/// `container` itself unless it is a ZIP file that misstates a size. It inflates every entry.
std::shared_ptr<const Container> with_true_sizes(std::shared_ptr<const Container> container);

/// The same, but an entry that is damaged or fails its CRC is refused.
std::shared_ptr<const Container> verified(std::shared_ptr<const Container> container);

struct HeldEntry {
  const Container& container;
  const Entry& entry;
};

/// An entry as it can be streamed, with its true size. A large one is taken at its word, since to
/// try that would cost as much as to read it.
HeldEntry with_true_size(const Container& container, const Entry& entry);

}  // namespace octavo::container
