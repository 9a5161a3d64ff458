#include "audit/book/survey.hpp"

#include <cstdint>

#include "publication/media_types.hpp"

namespace octavo::auditor {
namespace {

void add_pictures(const Publication& book, Survey& survey) {
  std::uint64_t room = std::uint64_t{24} << 20U;
  for (const Survey::Image& image : survey.images) {
    const Resource* file = book.find(image.path);
    if (file == nullptr || file->remote || !file->encryption.empty() || file->size > room ||
        !media_type::is_image(file->media_type) || survey.pictures.contains(image.path)) {
      continue;
    }
    room -= file->size;
    try {
      survey.pictures[image.path] = {file->media_type, book.read(file->path)};
    } catch (const Error& error) {
      if (error.code() != ErrorCode::damaged) throw;  // it is listed without its picture
    }
  }
}

}  // namespace

Survey survey_of(const BookAudit& audit) {
  const Publication& book = audit.publication;
  Survey survey{.statement = accessibility_statement(book),
                .toc = book.navigation().toc,
                .has_audio_or_video = audit.contents.has(Content::audio) ||
                                      audit.contents.has(Content::video) || audit.has_overlays(),
                .has_scripts_or_frames = audit.contents.has(Content::unknown)};
  for (const PageFacts& page : audit.spine) {
    survey.headings.insert(survey.headings.end(), page.headings.begin(), page.headings.end());
    survey.images.insert(survey.images.end(), page.images.begin(), page.images.end());
  }
  add_pictures(book, survey);
  return survey;
}

}  // namespace octavo::auditor
