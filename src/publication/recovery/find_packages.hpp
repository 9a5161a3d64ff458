#pragma once

#include <string>
#include <vector>

#include "container/meta_inf.hpp"
#include "publication/recovery/link_finder.hpp"
#include "publication/recovery/log.hpp"

namespace octavo::recovery {

/// The paths of the package documents, the default rendition's first: those that container.xml
/// names or means, else the only one that there is. Throws Error if there is none, or no telling.
std::vector<std::string> find_packages(const container::Container& container,
                                       const container::ContainerXml& container_xml,
                                       const LinkFinder& links, Log& log);

/// The files that are named like package documents.
std::vector<std::string> files_named_as_packages(const container::Container& container);

}  // namespace octavo::recovery
