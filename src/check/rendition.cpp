#include "check/rendition.hpp"

#include <algorithm>
#include <functional>
#include <set>
#include <tuple>
#include <utility>
#include <vector>

#include "base/parallel.hpp"
#include "check/catalogue/container.hpp"
#include "check/catalogue/manifest.hpp"
#include "check/container/meta_inf.hpp"
#include "check/content/content.hpp"
#include "check/document.hpp"
#include "check/media/media.hpp"
#include "check/overlay/overlay.hpp"
#include "check/package/package.hpp"
#include "check/profiles/profiles.hpp"
#include "check/renditions/renditions.hpp"
#include "publication/media_types.hpp"

namespace octavo::checker {
namespace {

/// A manifest item with the file that holds it.
struct ResourceTask {
  const opf::Item* item;
  const ocf::Entry* entry;
  const ocf::EncryptedFile* encrypted;
  bool is_document;
};

void report_missing_file(const Rendition& rendition, const opf::Item& item) {
  const std::string& path = item.target.path;
  rendition.findings.in(path).add(rule::listed_file_missing, nowhere, path, item.id);
}

bool is_checked_as_document(const opf::Package& package, const opf::Item& item) {
  if (item.media_type == media_type::ncx) return &item == package.item_by_id(package.spine.toc);
  return has_document_rules(item.media_type, package.version);
}

/// Whether the spine takes the item for its NCX although it is none, so that no rules fit it.
bool is_false_ncx(const opf::Package& package, const opf::Item& item) {
  return item.media_type != media_type::ncx && &item == package.item_by_id(package.spine.toc);
}

/// What there is to read, within the limits, and the largest first so that threads end together.
std::vector<ResourceTask> plan_resources(const Rendition& rendition, EntryReader& reader) {
  const opf::Package& package = rendition.package;
  std::vector<ResourceTask> tasks;
  std::set<std::tuple<const ocf::Entry*, std::string_view, std::string_view>> planned;
  for (const opf::Item& item : package.manifest.items) {
    if (!item.target.is_local() || item.target.path == package.path) continue;
    const ocf::Entry* entry = rendition.book->container.find(item.target.path);
    if (is_false_ncx(package, item)) {
      rendition.book->findings.add(rule::false_ncx_not_checked, nowhere, item.target.path);
    } else if (entry == nullptr) {
      report_missing_file(rendition, item);
    } else if (planned.emplace(entry, item.media_type, item.properties).second) {
      const ocf::EncryptedFile* encrypted = rendition.book->encryption.find(item.target.path);
      const bool is_document = encrypted == nullptr && is_checked_as_document(package, item);
      is_document ? reader.reserve_parsed(*entry) : reader.reserve_streamed(*entry);
      tasks.push_back({&item, entry, encrypted, is_document});
    }
  }
  std::ranges::stable_sort(tasks, std::greater<>(), [](const auto& task) { return task.entry->size; });
  return tasks;
}

void check_resource(const Rendition& rendition, const ResourceTask& task, EntryReader& reader,
                    Facts& facts) {
  const auto& [item, entry, encrypted, is_document] = task;
  const Resource resource{rendition.options, rendition.package.version,
                          rendition.profile, entry->path,
                          item->media_type,  rendition.findings.in(entry->path),
                          &rendition,        item};
  if (encrypted != nullptr) {
    check_encrypted_resource(resource, *encrypted, *entry, reader);
  } else if (is_document) {
    if (auto bytes = reader.read(*entry)) check_document(resource, std::move(*bytes), facts);
  } else {
    // Of the other media EPUBCheck opens only images, so only they can decide the verdict.
    const bool decisive = media_type::is_image(item->media_type);
    reader.stream(*entry, decisive ? rule::unreadable_file : rule::zip_entry_damaged,
                  [&](ocf::Stream& bytes) { check_media(resource, bytes, facts); });
  }
}

}  // namespace

void check_rendition(const Book& book, const opf::Package& package, EntryReader& reader) {
  const Findings findings = book.findings.in(package.path);
  const Rendition rendition{&book, book.options, package,
                            choose_profile(package, book.options.profile, findings), findings};
  check_package_in_book(rendition);

  const std::vector<ResourceTask> tasks = plan_resources(rendition, reader);
  std::uint64_t size = 0;
  for (const ResourceTask& task : tasks) size += task.entry->size;
  std::vector<Facts> facts(package.manifest.items.size());
  parallel_for(tasks.size(), jobs_worth_starting(size, book.options.jobs), [&](std::size_t index) {
    check_resource(rendition, tasks[index], reader, facts[package.position_of(*tasks[index].item)]);
  });

  if (!is_complete(package)) return;
  check_across_documents(rendition, facts);
  check_across_overlays(rendition, facts);
  check_profiles_across_documents(rendition, facts);
  check_cfis(rendition, facts);
}

}  // namespace octavo::checker
