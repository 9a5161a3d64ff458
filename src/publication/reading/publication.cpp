#include "octavo/publication.hpp"

#include "base/fail.hpp"
#include "base/spelling.hpp"
#include "container/blocks.hpp"
#include "publication/reading/book.hpp"
#include "publication/reading/cover.hpp"
#include "publication/reading/metadata.hpp"
#include "publication/reading/presentation.hpp"
#include "publication/reading/resource_stream.hpp"
#include "publication/reading/timeline.hpp"
#include "publication/recovery/salvage.hpp"
#include "syntax/path.hpp"

namespace octavo {
namespace {

std::shared_ptr<const reading::Book> open_book(const reading::Archive::Opener& open,
                                               std::string_view rendition) {
  return std::make_shared<reading::Book>(std::make_shared<reading::Archive>(open, rendition),
                                         rendition);
}

/// The file that `path` probably means, else a few of those that the book has.
std::string suggestion_for(const reading::Book& book, std::string_view path) {
  if (const auto meant = book.archive().links().find("", percent_encode_path(path))) {
    return fmt::format("did you mean {}?", meant->entry->path);
  }
  std::vector<std::string_view> paths{book.package().path};
  for (const Resource& resource : book.inventory().listed()) paths.push_back(resource.path);
  if (const auto meant = probably_meant(path, paths))
    return fmt::format("did you mean {}?", *meant);
  constexpr std::size_t most_named = 8;
  if (paths.size() <= most_named) return "it has " + join(paths, ", ");
  return fmt::format("it has {} and {} more", join(std::span(paths).first(most_named), ", "),
                     paths.size() - most_named);
}

}  // namespace

Publication Publication::open(const std::filesystem::path& path, const OpenOptions& options) {
  try {
    return Publication(
        open_book([&](recovery::Log& log) { return recovery::salvage(path, options.limits, log); },
                  options.rendition));
  } catch (const Error& error) {
    if (error.code() == ErrorCode::io) throw;  // which names the file already
    fail(error.code(), "{}: {}", path.string(), error.what());
  }
}

Publication Publication::from_memory(std::string bytes, const OpenOptions& options) {
  const container::SharedBytes file = container::hold_bytes(std::move(bytes));
  return Publication(open_book(
      [&](recovery::Log& log) { return recovery::salvage_zip(file, options.limits, log); },
      options.rendition));
}

const std::vector<std::string>& Publication::package_paths() const {
  return book_->archive().package_paths();
}

const std::string& Publication::package_path() const { return book_->package().path; }

Publication Publication::rendition(std::string_view package_path) const {
  if (package_path == book_->package().path) return *this;
  return Publication(std::make_shared<reading::Book>(book_->archive_, package_path));
}

EpubVersion Publication::version() const { return book_->package().version; }

std::string_view Publication::version_text() const {
  const std::string_view stated = book_->package().version_text;
  if (!stated.empty()) return stated;
  return version() == EpubVersion::epub2 ? "2.0" : "3.0";
}

const Metadata& Publication::metadata() const {
  return book_->metadata_.get([this] { return reading::read_metadata(*book_); });
}

const std::vector<Collection>& Publication::collections() const {
  return book_->collections_.get([this] { return reading::read_collections(*book_); });
}

const std::vector<MediaHandler>& Publication::bindings() const {
  return book_->bindings_.get([this] {
    std::vector<MediaHandler> handlers;
    for (const opf::Binding& binding : book_->package().bindings) {
      const Resource* handler = book_->inventory().of(book_->package().item_by_id(binding.handler));
      if (handler != nullptr) handlers.push_back({std::string(binding.media_type), handler->path});
    }
    return handlers;
  });
}

std::optional<std::string> Publication::protection() const { return book_->archive().protection(); }

const std::vector<SpineItem>& Publication::spine() const { return book_->spine().items; }

Direction Publication::page_progression() const {
  return reading::page_progression(book_->package(), metadata().language);
}

Presentation Publication::presentation() const { return book_->spine().presentation; }

std::optional<PageSize> Publication::page_size(std::string_view path) const {
  return reading::page_size(book_->archive(), at(path));
}

const Navigation& Publication::navigation() const { return book_->navigation(); }

const Resource* Publication::cover() const {
  return book_->cover_.get([this] { return reading::find_cover(*book_); });
}

std::vector<OverlayClip> Publication::overlay(std::string_view path) const {
  return reading::read_timeline(*book_, at(path));
}

const std::vector<Resource>& Publication::resources() const { return book_->inventory().listed(); }

const Resource* Publication::find(std::string_view path) const {
  return book_->inventory().find(path);
}

const Resource& Publication::at(std::string_view path) const {
  if (const Resource* resource = find(path)) return *resource;
  fail(ErrorCode::not_found, "the book has no file {}; {}", path, suggestion_for(*book_, path));
}

std::optional<Target> Publication::resolve(std::string_view base_path, std::string_view url) const {
  return book_->resolve(base_path, url);
}

const Resource* Publication::fallback(
    std::string_view path, const std::function<bool(std::string_view)>& supported) const {
  const Resource* resource = &at(path);
  // A chain that is longer than the manifest has come back to itself.
  for (std::size_t step = 0; resource != nullptr && step <= resources().size(); ++step) {
    if (supported(resource->media_type)) return resource;
    resource = resource->fallback.empty() ? nullptr : find(resource->fallback);
  }
  return nullptr;
}

std::unique_ptr<ResourceStream> Publication::stream(std::string_view path, ByteRange range) const {
  return reading::open_resource(book_->archive_, at(path), range);
}

std::string Publication::read(std::string_view path, ByteRange range) const {
  // The size that a ZIP file states may be a lie, so memory is taken only as the bytes come.
  std::string bytes;
  container::for_each_block(*stream(path, range),
                            [&bytes](std::string_view block) { bytes += block; });
  return bytes;
}

std::string Publication::read_xml(std::string_view path) const {
  return std::string(book_->archive().document(at(path).path).text());
}

std::vector<Recovery> Publication::recoveries() const { return book_->archive().log().list(); }

}  // namespace octavo
