#include "octavo/save_resource.hpp"

#include "base/fail.hpp"
#include "container/blocks.hpp"
#include "container/file_sink.hpp"
#include "edit/save.hpp"

namespace octavo {

void save_resource(const Publication& book, std::string_view path, const Destination& destination) {
  if (destination.in_memory) {
    fail(ErrorCode::invalid_argument,
         "a resource is saved to a file: Publication::read gives its bytes");
  }
  edit::require_usable(destination);
  const auto stream = book.stream(path);
  container::FileSink file(edit::behind_links(destination.output));
  container::for_each_block(*stream, [&file](std::string_view block) { file.append(block); });
  file.commit();
}

}  // namespace octavo
