#include "check/media/media.hpp"

namespace octavo::checker {

void check_media(const Resource&, ocf::Stream&, Facts&) {}

}  // namespace octavo::checker
