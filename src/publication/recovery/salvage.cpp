#include "publication/recovery/salvage.hpp"

#include "container/zip_archive.hpp"

namespace octavo::recovery {

std::unique_ptr<ocf::Container> salvage(const std::filesystem::path& path, const Limits& limits,
                                        Log& /*log*/) {
  return ocf::open_container(path, limits);
}

std::unique_ptr<ocf::Container> salvage_zip(const ocf::SharedBytes& file, const Limits& limits,
                                            Log& /*log*/) {
  return ocf::open_zip(file, limits);
}

}  // namespace octavo::recovery
