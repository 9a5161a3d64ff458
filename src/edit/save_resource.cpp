#include "octavo/save_resource.hpp"

#include "container/blocks.hpp"
#include "container/pending_file.hpp"
#include "edit/save.hpp"

namespace octavo {

void save_resource(const Publication& book, std::string_view path, const Destination& destination) {
  edit::require_usable(destination);
  const auto stream = book.stream(path);
  container::PendingFile file(destination.output);
  container::for_each_block(*stream, [&file](std::string_view block) { file.append(block); });
  file.commit();
}

}  // namespace octavo
